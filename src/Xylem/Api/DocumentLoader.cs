using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.XPath;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Schema;

namespace Xylem;

/// <summary>Reads documents under an engine's policy, limits and schemas.</summary>
internal sealed class DocumentLoader
{
    private const string StreamUri = "stream";

    private readonly XylemEngine engine;

    public DocumentLoader(XylemEngine engine)
    {
        this.engine = engine;
        Access = engine.Resources.ToAccess();
        HostAccess = Access with { AllowsFiles = true, Guard = null };
    }

    /// <summary>For what a query or a document names.</summary>
    public ResourceAccess Access { get; }

    /// <summary>For what the host names.</summary>
    public ResourceAccess HostAccess { get; }

    public bool FollowsSchemaLocations => engine.DocumentOptions.FollowSchemaLocations;

    /// <summary>The current directory, which a query that may not read files is not told.</summary>
    public string DefaultBaseUri => Access.AllowsFiles ? Uris.FromPath("./") : "file:///";

    /// <summary>How a query that is prepared now reads its documents.</summary>
    public ExecutionSettings ExecutionSettings => new()
    {
        Parsing = Parsing(engine.DocumentOptions, CancellationToken.None),
        Validation = Validation(engine.DocumentOptions) is { } validation
            ? document => validation.Validate(document, Access)
            : null,
    };

    public static async Task<Stream> BufferAsync(Stream stream, ErrorCode failure, CancellationToken cancellation)
    {
        try
        {
            var bytes = new MemoryStream();
            await stream.CopyToAsync(bytes, cancellation).ConfigureAwait(false);
            bytes.Position = 0;
            return bytes;
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            throw ResourceAccess.ReadError(failure, null, error);
        }
        catch (OutOfMemoryException)
        {
            throw ErrorCode.XPDY0130.Error("the input is too large to hold in memory");
        }
    }

    public XdmNode Parse(string text, DocumentOptions? options)
    {
        options ??= engine.DocumentOptions;
        return Finish(DocumentParser.Parse(text, HostUris.Base(options.BaseUri), Parsing(options, default)), options);
    }

    public XdmNode Load(string path, DocumentOptions? options, CancellationToken cancellation)
    {
        options ??= engine.DocumentOptions;
        var uri = HostUris.Absolute(path);
        using var stream = HostAccess.Open(uri, ErrorCode.FODC0002, cancellation);
        var file = FileStamp.Of(stream);
        var document = DocumentParser.Parse(stream, uri, Parsing(options, cancellation));
        if (file is not null)
            new DocumentOrigin(file, Parsing(options, default)).AttachTo(document.Tree);
        document.Tree.DocumentUri = uri;
        return Finish(document, options);
    }

    public XdmNode Load(Stream stream, DocumentOptions? options, CancellationToken cancellation)
    {
        options ??= engine.DocumentOptions;
        var uri = HostUris.Base(options.BaseUri);
        return Finish(DocumentParser.Parse(stream, uri, Parsing(options, cancellation)), options);
    }

    public XdmNode Load(XmlReader reader, DocumentOptions? options) =>
        Copy(parsing => XmlReaderAdapter.Build(reader, parsing), options ?? engine.DocumentOptions);

    public StreamedInput Streamed(Stream stream, DocumentOptions? options) => Unread(
        options ??= engine.DocumentOptions,
        parsing => Finish(DocumentParser.Parse(stream, HostUris.Base(options.BaseUri), parsing), options));

    public StreamedInput Streamed(XmlReader reader, DocumentOptions? options) => Unread(
        options ??= engine.DocumentOptions, parsing => Copy(_ => XmlReaderAdapter.Build(reader, parsing), options));

    public XdmNode Load(XPathNavigator navigator, DocumentOptions? options) => Copy(
        parsing => NavigatorReader.Copy(navigator, parsing.KeepsLocations), options ?? engine.DocumentOptions);

    public XdmItem? ParseJson(string text) => LoadJson(
        new Resource(new MemoryStream(Encodings.MarkingUtf8.GetBytes(text)), Encoding.UTF8.WebName), null);

    public XdmItem? LoadJson(string path)
    {
        var uri = HostUris.Absolute(path);
        var resource = HostAccess.OpenResource(uri, ErrorCode.FOUT1170);
        using (resource.Content)
            return LoadJson(resource, uri);
    }

    public XdmItem? LoadJson(Stream stream) => LoadJson(new Resource(stream), null);

    // The text is decoded just as fn:json-doc would decode it.
    private XdmItem? LoadJson(Resource resource, string? uri)
    {
        var settings = new ExecutionSettings
        {
            Parsing = new ParseOptions { Access = Access },
            Texts = _ => (Decompressed(resource.Content), resource.Encoding),
        };
        try
        {
            var utf8 = JsonStrings.EscapeForbidden(new TextPool(settings).Json(uri ?? StreamUri));
            return JsonParser.Parse(utf8, XmlSource.NameOf(uri)) is { IsPresent: true } item ? XdmItem.Of(item) : null;
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            throw ResourceAccess.ReadError(ErrorCode.FOUT1170, uri, error);
        }
        catch (OutOfMemoryException)
        {
            throw ErrorCode.XPDY0130.Error("the JSON text is too large to hold in the memory that is available");
        }
    }

    private static Stream Decompressed(Stream stream)
    {
        var peekable = new PeekableStream(stream);
        return peekable.Peek(2) is [0x1F, 0x8B, ..] ? new GZipStream(peekable, CompressionMode.Decompress) : peekable;
    }

    private StreamedInput Unread(DocumentOptions options, Func<ParseOptions, XdmNode> parse) => new(
        (projection, cancellation) =>
            parse(Parsing(options, cancellation) with { Projection = projection }).Value.AsNode,
        mayProject: !Parsing(options, default).KeepsLocations);

    private XdmNode Copy(Func<ParseOptions, Node> build, DocumentOptions options)
    {
        if (options.Validation == InputValidation.Dtd)
            throw new ArgumentException("Only text can be validated against its DTD.", nameof(options));

        var document = build(Parsing(options, default));
        document.Tree.BaseUri ??= HostUris.Base(options.BaseUri);
        return Finish(document, options);
    }

    private XdmNode Finish(Node document, DocumentOptions options)
    {
        document = Validation(options)?.Validate(document, Access) ?? document;
        document.Tree.Trim();
        return new(document);
    }

    private ParseOptions Parsing(DocumentOptions options, CancellationToken cancellation) => new()
    {
        Access = Access,
        LoadsExternalEntities = options.LoadExternalEntities,
        ValidatesDtd = options.Validation == InputValidation.Dtd,

        // Schema validation needs them for its errors.
        KeepsLocations = options.KeepLocations || options.Validation is InputValidation.Lax or InputValidation.Strict,
        DepthLimit = engine.Limits.DocumentDepth,
        ExpansionLimit = engine.Limits.EntityExpansion,
        Cancellation = cancellation,
    };

    private DocumentValidation? Validation(DocumentOptions options) =>
        options.Validation is InputValidation.Lax or InputValidation.Strict
            ? new DocumentValidation
            {
                Schemas = engine.Schemas ?? SchemaSet.Empty,
                IsLax = options.Validation == InputValidation.Lax,
                FollowsSchemaLocations = options.FollowSchemaLocations,
            }
            : null;
}

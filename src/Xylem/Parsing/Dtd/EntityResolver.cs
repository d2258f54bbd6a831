using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// Gives an <see cref="XmlReader"/> the external DTDs and entities that the options allow. A part of the DTD that is
/// not to be had counts as empty, but an entity in the content is an error.
/// </summary>
internal sealed partial class EntityResolver(WindowReader document, string? documentUri, ParseOptions options)
    : XmlResolver
{
    private static readonly Uri Nowhere = new("about:blank");

    // The reader asks for a public identifier and then for the system one, and does not say which is which.
    private readonly HashSet<string> publicIds = [];
    private readonly Dictionary<string, string> dtdTexts = [];
    private string? publicId;
    private string? systemId;
    private string? target;
    private int transcriptSearched;

    /// <summary>Why a part of the DTD is missing, if one is.</summary>
    public string? SkipNote { get; private set; }

    /// <summary>Why an entity was not given. It is not thrown, since the reader would not tell its place then.</summary>
    public XylemException? Failure { get; private set; }

    private bool IsInDtd => document.Transcript is not null;

    /// <summary>The URI to load an external entity from, or null if it is not to be loaded.</summary>
    public static string? Find(string? publicId, string systemId, string? baseUri, ParseOptions options)
    {
        var catalog = options.Access.Catalog;
        if (catalog is null && !options.LoadsExternalEntities)
            return null;

        var absolute = Uris.Resolve(systemId, baseUri ?? Uris.FromPath("./"));
        return catalog?.ResolveEntity(null, systemId) ?? catalog?.ResolveEntity(publicId, absolute)
            ?? (options.LoadsExternalEntities ? absolute : null);
    }

    /// <summary>Notes that the whole DTD has been read, and gives the types that it declares for attributes.</summary>
    public AttributeTypes EndDtd(string internalSubset, string? externalId)
    {
        SearchTranscript();
        document.Transcript = null;
        var types = new AttributeTypes(dtdTexts);
        types.Read(internalSubset);
        types.Read(dtdTexts.GetValueOrDefault(externalId ?? "", ""));
        return types;
    }

    public override Uri ResolveUri(Uri? baseUri, string? relativeUri)
    {
        SearchTranscript();
        var id = relativeUri ?? "";
        if (publicId is null && publicIds.Contains(id))
        {
            (publicId, systemId) = (id, null);
            return Nowhere;
        }

        var entityUri = baseUri is { IsAbsoluteUri: true } && baseUri != Nowhere ? baseUri.AbsoluteUri : documentUri;
        target = Find(publicId, id, entityUri, options);
        (publicId, systemId) = (null, id);
        return Uri.TryCreate(target, UriKind.Absolute, out var uri) ? uri : Nowhere;
    }

    public override bool SupportsType(Uri absoluteUri, Type? type) => type == typeof(TextReader);

    public override object? GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn)
    {
        try
        {
            return systemId is null ? null : new StringReader(IsInDtd ? ReadPartOfDtd(systemId) : ReadEntity(systemId));
        }
        catch (XylemException error)
        {
            Failure = error;
            return null;
        }
    }

    [GeneratedRegex("""PUBLIC\s+(?:"(?<id>[^"]*)"|'(?<id>[^']*)')""")]
    private static partial Regex PublicIdentifier();

    private string ReadEntity(string id)
    {
        using var stream = options.Access.Open(
            target ?? throw options.Failure.Error(
                $"the document refers to the external entity {Errors.Quote(id)}; use -dtd or a catalog to load it"),
            options.Failure,
            options.Cancellation);
        return Decode(stream);
    }

    private string ReadPartOfDtd(string id)
    {
        using var stream = OpenPartOfDtd();
        var text = stream is null ? "" : Decode(stream);
        NotePublicIds(text);
        dtdTexts.TryAdd(id, text);
        return text;
    }

    private Stream? OpenPartOfDtd()
    {
        try
        {
            SkipNote ??= target is null ? Mistakes.UnloadedDtd : null;
            return target is null ? null : options.Access.Open(target, options.Failure, options.Cancellation);
        }
        catch (XylemException error)
        {
            SkipNote ??= $"the external DTD is missing: {error.Message}";
            return null;
        }
    }

    private string Decode(Stream stream)
    {
        var window = new InputWindow(XmlSource.Of(stream, target, options.Failure), options.Failure);
        var text = new StringBuilder();
        while (!window.IsLast)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var start = window.Refill(window.End);
            text.Append(window.Decode(start, window.End));
        }

        return text.ToString();
    }

    private void SearchTranscript()
    {
        if (document.Transcript is { } transcript && transcript.Length > transcriptSearched)
        {
            transcriptSearched = transcript.Length;
            NotePublicIds(transcript.ToString());
        }
    }

    private void NotePublicIds(string text)
    {
        if (text.Contains("PUBLIC", StringComparison.Ordinal))
            publicIds.UnionWith(PublicIdentifier().Matches(text).Select(match => match.Groups["id"].Value));
    }
}

using System.Text;
using System.Xml;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// Gives an <see cref="XmlReader"/> the external DTDs and entities that the options allow. A part of the DTD that is
/// not to be had counts as empty, but an entity in the content is an error.
/// </summary>
internal sealed class EntityResolver(string? documentUri, ParseOptions options) : XmlResolver
{
    private static readonly Uri Nowhere = new("about:blank");

    // Each part is read once, so the reader gets the very text that was surveyed.
    private readonly Dictionary<string, DtdText> partsOfDtd = [];
    private string? publicId;
    private ExternalId? requested;

    /// <summary>The reader asks for a public identifier, then the system one, and does not say which.</summary>
    public HashSet<string> PublicIds { get; set; } = [];

    /// <summary>The external entities of the content that were read, by the reader's URI for each.</summary>
    public Dictionary<string, string> Loaded { get; } = [];

    public bool IsInDtd { get; set; } = true;

    /// <summary>Why a part of the DTD is missing, if one is.</summary>
    public string? SkipNote { get; private set; }

    /// <summary>Why an entity was not given. If it were thrown, the reader would not tell its place.</summary>
    public XylemException? Failure { get; private set; }

    /// <summary>The URI to load an external entity from, or null if it is not to be loaded.</summary>
    public static string? Find(ExternalId id, ParseOptions options)
    {
        var catalog = options.Access.Catalog;
        if (catalog is null && !options.LoadsExternalEntities)
            return null;

        var absolute = Uris.Resolve(id.SystemId, id.BaseUri ?? Uris.FromPath("./"));
        return catalog?.ResolveEntity(null, id.SystemId) ?? catalog?.ResolveEntity(id.PublicId, absolute)
            ?? (options.LoadsExternalEntities ? absolute : null);
    }

    public DtdText ReadPartOfDtd(ExternalId id)
    {
        if (Find(id, options) is not { } uri)
        {
            SkipNote ??= Mistakes.UnloadedDtd;
            return new DtdText("", null);
        }

        var key = ToUri(uri) is var known && known != Nowhere ? known.AbsoluteUri : uri;
        if (!partsOfDtd.TryGetValue(key, out var part))
        {
            using var stream = OpenPartOfDtd(uri);
            partsOfDtd.Add(key, part = new DtdText(stream is null ? "" : Decode(stream, uri), key));
        }

        return part;
    }

    public override Uri ResolveUri(Uri? baseUri, string? relativeUri)
    {
        var id = relativeUri ?? "";
        if (publicId is null && PublicIds.Contains(id))
        {
            (publicId, requested) = (id, null);
            return Nowhere;
        }

        var entityUri = baseUri is { IsAbsoluteUri: true } && baseUri != Nowhere ? baseUri.AbsoluteUri : documentUri;
        (publicId, requested) = (null, new ExternalId(publicId, id, entityUri));
        return ToUri(Find(requested, options));
    }

    public override bool SupportsType(Uri absoluteUri, Type? type) => type == typeof(TextReader);

    public override object? GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn)
    {
        try
        {
            return requested is { } id ? new StringReader(IsInDtd ? ReadPartOfDtd(id).Text : ReadEntity(id)) : null;
        }
        catch (XylemException error)
        {
            Failure = error;
            return null;
        }
    }

    private static Uri ToUri(string? text) => Uri.TryCreate(text, UriKind.Absolute, out var uri) ? uri : Nowhere;

    private string ReadEntity(ExternalId id)
    {
        var uri = Find(id, options) ?? throw options.Failure.Error(
            $"the external entity {Errors.Quote(id.SystemId)} was not loaded; use -dtd or a catalog to load it");
        using var stream = options.Access.Open(uri, options.Failure, options.Cancellation);
        Loaded[ToUri(uri).ToString()] = uri;
        return Decode(stream, uri);
    }

    private Stream? OpenPartOfDtd(string uri)
    {
        try
        {
            return options.Access.Open(uri, options.Failure, options.Cancellation);
        }
        catch (XylemException error)
        {
            SkipNote ??= $"the external DTD is missing: {error.Message}";
            return null;
        }
    }

    private string Decode(Stream stream, string uri)
    {
        var window = new InputWindow(XmlSource.Of(stream, uri, options.Failure), options.Failure);
        var text = new StringBuilder();
        while (!window.IsLast)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var start = window.Refill(window.End);
            text.Append(window.Decode(start, window.End));
        }

        return text.ToString();
    }
}

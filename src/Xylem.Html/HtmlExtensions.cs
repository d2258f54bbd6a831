using Xylem.Parsing;

namespace Xylem.Html;

/// <summary>Reads HTML as a browser does, into a document whose elements are in no namespace.</summary>
public static class HtmlExtensions
{
    /// <summary>Parses a string as HTML. The base URI may also be a path.</summary>
    public static XdmNode ParseHtml(this XylemEngine engine, string html, string? baseUri = null)
    {
        ArgumentNullException.ThrowIfNull(html);
        return new(HtmlDocumentParser.Parse(html, HostUris.Base(baseUri), OptionsOf(engine)));
    }

    /// <summary>Loads the HTML at a path or URI, in the encoding that its bytes show or declare.</summary>
    public static XdmNode LoadHtml(this XylemEngine engine, string path)
    {
        ArgumentNullException.ThrowIfNull(engine);
        ArgumentNullException.ThrowIfNull(path);
        var uri = HostUris.Absolute(path);
        using var stream = engine.Loader.HostAccess.Open(uri, ErrorCode.FODC0002);
        var document = engine.LoadHtml(stream, uri);
        document.Value.AsNode.Tree.DocumentUri = uri;
        return document;
    }

    /// <summary>Loads HTML from a stream, which stays open, in the encoding that its bytes show or declare.</summary>
    public static XdmNode LoadHtml(this XylemEngine engine, Stream stream, string? baseUri = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var uri = HostUris.Base(baseUri);
        var bytes = ResourceAccess.ReadAll(stream, uri, ErrorCode.FODC0002);
        return new(HtmlDocumentParser.Parse(bytes, uri, OptionsOf(engine)));
    }

    private static ParseOptions OptionsOf(XylemEngine engine)
    {
        ArgumentNullException.ThrowIfNull(engine);
        return new ParseOptions { DepthLimit = engine.Limits.DocumentDepth };
    }
}

using AngleSharp.Html.Parser;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Html;

/// <summary>Parses HTML as a browser does, into a tree whose elements are in no namespace.</summary>
internal static class HtmlDocumentParser
{
    /// <summary>Parses bytes in the encoding that <see cref="HtmlEncoding"/> finds.</summary>
    public static Node Parse(ReadOnlySpan<byte> html, string? baseUri, ParseOptions options) =>
        Parse(HtmlEncoding.Decode(html), baseUri, options);

    public static Node Parse(string html, string? baseUri, ParseOptions options)
    {
        using var document = new HtmlParser().ParseDocument(html);
        var builder = new TreeBuilder { Tree = { BaseUri = baseUri } };
        new DomWalker(builder, options).Write(document);
        return builder.Tree.Root;
    }
}

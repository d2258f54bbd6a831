using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Xylem.Model;
using Xylem.Parsing;
using Node = Xylem.Model.Node;

namespace Xylem.Html;

/// <summary>Parses HTML as a browser does, into a tree whose elements are in no namespace.</summary>
internal static class HtmlDocumentParser
{
    /// <summary>Parses bytes in the encoding that <see cref="HtmlEncoding"/> finds.</summary>
    public static Node Parse(ReadOnlySpan<byte> html, string? baseUri, ParseOptions options) =>
        Parse(HtmlEncoding.Decode(html, out _), baseUri, options);

    public static Node Parse(string html, string? baseUri, ParseOptions options)
    {
        var source = new SourceText(html, XmlSource.NameOf(baseUri));
        List<(IElement Element, int Offset)> starts = [];
        var parser = new HtmlParser(new HtmlParserOptions
        {
            OnCreated = (element, position) =>
            {
                options.Cancellation.ThrowIfCancellationRequested();
                starts.Add((element, position.Index));
            },
        });

        using var document = parser.ParseDocument(source.Text);
        var builder = new TreeBuilder { Tree = { BaseUri = baseUri } };
        if (new DomWalker(builder, options).Write(document) is not { } tooDeep)
            return builder.Tree.Root;

        var offset = starts.Find(start => start.Element == tooDeep).Offset;
        throw ErrorCode.XPDY0130.Error(Mistakes.TooDeep(options.DepthLimit), source.Locate(Math.Max(offset, 0)));
    }
}

using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Xylem.Model;
using Xylem.Parsing;
using Node = Xylem.Model.Node;

namespace Xylem.Html;

/// <summary>Parses HTML as a browser does, into a tree whose elements are in no namespace.</summary>
internal sealed class HtmlDocumentParser(SourceText source, ParseOptions options)
{
    // The standard's algorithm searches the open elements at each tag, so its time grows with the square of the depth.
    private const int MostLevels = 5_000;
    private const int ElementsBetweenChecks = 256;

    private readonly List<(IElement Element, int Offset)> starts = [];

    /// <summary>Parses bytes in the encoding that <see cref="HtmlEncoding"/> finds.</summary>
    public static Node Parse(ReadOnlySpan<byte> html, string? baseUri, ParseOptions options) =>
        Parse(HtmlEncoding.Decode(html, out _), baseUri, options);

    public static Node Parse(string html, string? baseUri, ParseOptions options)
    {
        var parser = new HtmlDocumentParser(
            new SourceText(html, XmlSource.NameOf(baseUri)),
            options with { DepthLimit = Math.Min(options.DepthLimit, MostLevels) });

        // AngleSharp recurses over its trees, for which the caller's stack may be too small.
        return StackGuard.Continue(baseUri, parser.Parse);
    }

    private Node Parse(string? baseUri)
    {
        var parser = new HtmlParser(new HtmlParserOptions
        {
            // AngleSharp makes a sibling of what would be deeper, which must not hide that the limit was passed.
            MaximumDepth = options.DepthLimit + ElementsBetweenChecks + 1,
            OnCreated = (element, position) => Created(element, position.Index),
        });

        using var document = parser.ParseDocument(source.Text);
        var builder = new TreeBuilder { Tree = { BaseUri = baseUri } };
        return new DomWalker(builder, options).Write(document) is { } tooDeep
            ? throw TooDeep(tooDeep)
            : builder.Tree.Root;
    }

    // The new element has no parent yet, so it is the one before it whose depth is known.
    private void Created(IElement element, int offset)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (starts.Count % ElementsBetweenChecks == 1 && AncestorPastLimit(starts[^1].Element) is { } tooDeep)
            throw TooDeep(tooDeep);

        // An element that the page only implies has no place of its own.
        starts.Add((element, Math.Max(offset, starts.Count > 0 ? starts[^1].Offset : 0)));
    }

    private IElement? AncestorPastLimit(IElement element) =>
        element.Ancestors<IElement>().Reverse().Append(element).ElementAtOrDefault(options.DepthLimit);

    private XylemException TooDeep(IElement element)
    {
        var offset = starts.Find(start => start.Element == element).Offset;
        return ErrorCode.XPDY0130.Error(Mistakes.TooDeep(options.DepthLimit), source.Locate(offset));
    }
}

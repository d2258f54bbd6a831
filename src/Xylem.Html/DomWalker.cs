using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Html;

/// <summary>Sends an HTML document to a sink, with whatever XML cannot hold changed into something it can.</summary>
internal sealed class DomWalker(NodeSink sink, ParseOptions options)
{
    private readonly Dictionary<string, QName> names = [];
    private readonly HashSet<QName> attributes = [];

    /// <summary>Gives null, or else the element past the limit of depth at which it has stopped.</summary>
    public IElement? Write(IDocument document)
    {
        Stack<IEnumerator<INode>> open = [];
        sink.StartDocument();
        open.Push(document.ChildNodes.GetEnumerator());
        while (open.TryPeek(out var siblings))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (!siblings.MoveNext())
            {
                open.Pop().Dispose();
                if (open.Count > 0)
                    sink.EndElement();
            }
            else if (siblings.Current is IElement element)
            {
                if (open.Count > options.DepthLimit)
                    return element;
                Start(element);
                open.Push(ContentOf(element).GetEnumerator());
            }
            else
            {
                WriteLeaf(siblings.Current);
            }
        }

        sink.EndDocument();
        return null;
    }

    private static INodeList ContentOf(IElement element) =>
        element is IHtmlTemplateElement template ? template.Content.ChildNodes : element.ChildNodes;

    private static byte[] XmlText(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF'))
            return Encoding.UTF8.GetBytes(text);

        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
            clean.Append(XmlChars.IsChar(rune.Value) ? rune : new Rune(rune.Value == '\f' ? ' ' : '\uFFFD'));
        return Encoding.UTF8.GetBytes(clean.ToString());
    }

    // A comment in XML cannot have two hyphens in a row or end in one.
    private static string CommentText(string text)
    {
        var parted = text.Replace("--", "- -").Replace("--", "- -");
        return parted.EndsWith('-') ? $"{parted} " : parted;
    }

    private static string XmlName(string written)
    {
        var name = new StringBuilder();
        foreach (var rune in written.EnumerateRunes())
            name.Append(rune.Value != ':' && XmlChars.IsNameChar(rune.Value) ? rune : new Rune('_'));
        return XmlChars.IsNCName(name.ToString()) ? name.ToString() : $"_{name}";
    }

    private void Start(IElement element)
    {
        sink.StartElement(NameOf(element.Prefix, element.LocalName), NamespaceScope.Empty);
        attributes.Clear();
        foreach (var attribute in element.Attributes)
        {
            if (attribute.Name != "xmlns" && !attribute.Name.StartsWith("xmlns:", StringComparison.Ordinal))
                sink.Attribute(DistinctName(attribute), XmlText(attribute.Value));
        }
    }

    // Two names, such as "@click" and ":click", can become the same one.
    private QName DistinctName(IAttr attribute)
    {
        var first = attribute.Name == "xml:lang" ? new(Namespaces.Xml, "lang", "xml") : NameOf(null, attribute.Name);
        var name = first;
        for (var number = 2; !attributes.Add(name); number++)
            name = new QName(FormattableString.Invariant($"{first.LocalName}_{number}"));
        return name;
    }

    private QName NameOf(string? prefix, string localName)
    {
        var written = string.IsNullOrEmpty(prefix) ? localName : $"{prefix}:{localName}";
        if (!names.TryGetValue(written, out var name))
            names.Add(written, name = new QName(XmlName(written)));
        return name;
    }

    private void WriteLeaf(INode node)
    {
        if (node is IText text)
            sink.Text(XmlText(text.Data));
        else if (node is IComment comment)
            sink.Comment(XmlText(CommentText(comment.Data)));
    }
}

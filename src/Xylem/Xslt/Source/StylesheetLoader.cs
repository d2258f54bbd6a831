using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Reads a stylesheet.</summary>
internal sealed class StylesheetLoader(XsltSettings settings)
{
    /// <param name="principal">The document or the outermost element of the principal module.</param>
    public Package Load(Node principal)
    {
        var top = principal.Kind == NodeKind.Element
            ? principal
            : principal.Children.First(node => node.Kind == NodeKind.Element);
        var root = Read(top, null);
        return new(root, [.. root.Elements.Select(e => new Declaration(e, 0, 0))], new Dictionary<XslElement, Sequence>());
    }

    private XslElement Read(Node node, XslElement? parent)
    {
        var element = new XslElement(parent, node.Name!, node.Scope, PlaceOf(node))
        {
            BaseUri = node.Tree.BaseUri ?? settings.Compiling.BaseUri,
            Original = node,
        };
        element.Attributes.AddRange(
            node.Attributes.Select(each => new XslAttribute(element, each.Name!, each.StringValue, PlaceOf(each))));
        foreach (var child in node.Children)
        {
            if (child.Kind == NodeKind.Element)
                element.Children.Add(Read(child, element));
            else if (child.Kind == NodeKind.Text && (element.Kind == "text" || XmlChars.Trim(child.StringValue) != ""))
                element.Children.Add(new XslText(element, child.StringValue, PlaceOf(child)));
        }

        return element;
    }

    private static SourcePosition PlaceOf(Node node) => new(
        new PlacedText("", node.Tree.BaseUri, node.Location?.Line ?? 0, node.Location?.Column ?? 0), 0);
}

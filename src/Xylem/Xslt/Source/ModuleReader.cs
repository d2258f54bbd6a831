using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Xslt;

/// <summary>
/// Turns the nodes of one module into elements: without comments, needless white space and what use-when excludes,
/// and with the values of shadow attributes.
/// </summary>
internal sealed class ModuleReader(Node outermost, string? fallbackBaseUri, StaticExpressions statics)
{
    private readonly string? file = XmlSource.NameOf(outermost.Tree.DocumentUri ?? outermost.Tree.BaseUri);

    public SourcePosition PlaceOf(Node node)
    {
        var (line, column) = node.Location ?? node.Parent?.Location ?? default;
        return new(new PlacedText("", FileOf(node), line, column), 0);
    }

    public XslElement OpenOutermost() => Open(outermost, null, out _);

    /// <summary>An element with its attributes and no children yet. One that is excluded keeps its shadows.</summary>
    public XslElement Open(Node node, XslElement? parent, out bool isIncluded)
    {
        var element = new XslElement(parent, node.Name!, node.Scope, PlaceOf(node))
        {
            BaseUri = BaseUriOf(node, parent),
            Original = node,
        };
        var hasShadows = false;
        foreach (var attribute in node.Attributes)
        {
            var place = attribute.Location is null ? element.Position : PlaceOf(attribute);
            element.Attributes.Add(new(element, attribute.Name!, attribute.StringValue, place));
            hasShadows |= IsShadow(element.Attributes[^1]);
        }

        if (hasShadows && element["_use-when"] is { } shadow)
            Replace(shadow);
        isIncluded = element.Standard("use-when") is not { } condition || statics.IsTrue(condition);
        if (hasShadows && (isIncluded || parent is null))
        {
            // The default namespace is part of the context of the others.
            var shadows = element.Attributes.FindAll(IsShadow);
            foreach (var each in shadows.OrderBy(each => each.Name.LocalName != "_xpath-default-namespace"))
                Replace(each);
        }

        return element;
    }

    /// <summary>Reads all that is inside an element that has been opened.</summary>
    public void Fill(XslElement element)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(element, Fill);
            return;
        }

        // Asking from the top down spares a deep element a recursion through all its ancestors.
        _ = element.PreservesSpace;
        var (text, start, previous) = ("", default(Node), default(QName));
        foreach (var node in element.Original!.Value.Children)
        {
            if (node.Kind == NodeKind.Text)
                (start, text) = (text.Length == 0 ? node : start, text + node.StringValue);
            if (node.Kind != NodeKind.Element)
                continue;

            AddText(element, text, start, previous, node.Name);
            (text, previous) = ("", node.Name);
            var child = Open(node, element, out var isIncluded);
            if (!isIncluded)
                continue;

            element.Children.Add(child);
            Fill(child);
        }

        AddText(element, text, start, previous, null);
    }

    private static bool IsShadow(XslAttribute attribute) =>
        attribute.Name is { LocalName: ['_', not '_', ..], NamespaceUri: "" } && attribute.Owner.Kind is not null;

    private static bool KeepsWhitespace(XslElement parent, QName? previous, QName? next) => parent.Kind == "text"
        || (parent.PreservesSpace
            && !(parent.Kind is { } kind && (kind == "mode" || ElementTable.Find(kind)?.HasOnlyElements == true))
            && next is not { NamespaceUri: Namespaces.Xslt, LocalName: "param" or "sort" or "context-item" }
            && next is not { NamespaceUri: Namespaces.Xslt, LocalName: "on-completion" }
            && previous is not { NamespaceUri: Namespaces.Xslt, LocalName: "catch" or "on-completion" });

    private void AddText(XslElement parent, string text, Node start, QName? previous, QName? next)
    {
        if (text.Length == 0
            || (!text.AsSpan().ContainsAnyExcept(XmlChars.Whitespace) && !KeepsWhitespace(parent, previous, next)))
        {
            return;
        }

        if (parent.Children is [.., XslText before])
            parent.Children[^1] = new XslText(parent, before.Value + text, before.Position);
        else
            parent.Children.Add(new XslText(parent, text, PlaceOf(start)));
    }

    private string? FileOf(Node node)
    {
        for (Node? next = node; next is { Tree.EntityUris: not null } ancestor; next = ancestor.Parent)
        {
            if (ancestor.EntityUri is { } entity)
                return XmlSource.NameOf(entity);
        }

        return file;
    }

    private string? BaseUriOf(Node node, XslElement? parent)
    {
        if (node == outermost)
            return node.BaseUri is { } own ? Uris.Resolve(own, fallbackBaseUri) : fallbackBaseUri;

        var outer = node.EntityUri ?? parent!.BaseUri;
        return node.Attribute(Namespaces.Xml, "base") is { } reference
            ? Uris.Resolve(XmlChars.Collapse(reference), outer)
            : outer;
    }

    private void Replace(XslAttribute shadow)
    {
        var (element, name) = (shadow.Owner, new QName(shadow.Name.LocalName[1..]));
        var value = statics.Expand(shadow);
        element.Attributes.RemoveAll(each => each == shadow || each.Name == name);
        element.Attributes.Add(new(element, name, value, shadow.Position));
    }
}

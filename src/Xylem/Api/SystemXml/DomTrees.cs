using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using Xylem.Model;

namespace Xylem;

/// <summary>Reads each System.Xml tree once, so that the nodes taken from it keep their identity and order.</summary>
internal sealed class DomTrees
{
    private readonly Dictionary<object, DomOrigins> byRoot = new(ReferenceEqualityComparer.Instance);
    private readonly List<(XPathNavigator Root, Tree Tree)> navigated = [];

    public DomTrees(Sequence known = default) => Remember(known);

    public static bool HasOrigins(Sequence value)
    {
        foreach (var item in value.IsRange ? Sequence.Empty : value)
        {
            if (item.Reference is Tree tree && DomOrigins.Of(tree) is not null)
                return true;
        }

        return false;
    }

    /// <summary>Takes the trees of some nodes as read.</summary>
    public void Remember(Sequence value)
    {
        foreach (var item in value)
        {
            if (item.Reference is Tree tree && DomOrigins.Of(tree) is { } origins)
                byRoot.TryAdd(origins.Root, origins);
        }
    }

    /// <summary>
    /// Replaces each node that was copied from System.Xml by its twin in the tree as it is read here.
    /// </summary>
    public Sequence Adopt(Sequence value) => Sequence.From(value.ToArray().Select(
        item => item.IsNode && DomOrigins.ObjectsOf(item.AsNode) is [var original, ..] ? NodeOf(original) : item));

    /// <summary>The node for an XObject, an XmlNode, an XPathDocument or the place of a navigator.</summary>
    public Node NodeOf(object original) => original switch
    {
        XAttribute { Parent: null, IsNamespaceDeclaration: false } attribute =>
            Detached(attribute.Name.NamespaceName, attribute.Name.LocalName, attribute.Value),
        XmlAttribute { OwnerElement: null, NamespaceURI: not Namespaces.Xmlns } attribute =>
            Detached(attribute.NamespaceURI, attribute.LocalName, attribute.Value),
        XAttribute attribute => Find(attribute.Parent?.CreateNavigator(), original),
        XNode node => Find(node is XDocumentType ? null : node.CreateNavigator(), original),
        XmlNode node => Find(node.CreateNavigator(), original),
        XPathNavigator { UnderlyingObject: XObject or XmlNode } navigator => NodeOf(navigator.UnderlyingObject),
        _ => FindByPlace(((IXPathNavigable)original).CreateNavigator()!),
    };

    private static Node Detached(string uri, string localName, string value) => TreeBuilder.Leaf(
        NodeKind.Attribute,
        new QName(uri, localName, uri.Length == 0 ? "" : uri == Namespaces.Xml ? "xml" : "p1"),
        XdmValues.CheckCharacters(value));

    private static XPathNavigator RootOf(XPathNavigator navigator)
    {
        // MoveToRoot would take a node that has no parent to the document that merely owns it.
        var root = navigator.Clone();
        while (root.MoveToParent())
        {
        }

        return root;
    }

    private static ArgumentException NoNode(object original) => new(
        $"This {original.GetType().Name} is not a node of the XQuery data model, "
        + "which has no declarations, entity references or empty text.");

    private Node Find(XPathNavigator? navigator, object original)
    {
        var root = RootOf(navigator ?? throw NoNode(original));
        if (!byRoot.TryGetValue(root.UnderlyingObject!, out var origins))
            byRoot.Add(root.UnderlyingObject!, origins = DomOrigins.Read(root));
        return origins.Find(original) ?? throw NoNode(original);
    }

    // Another navigator has no object for each node, so its place is found by the path from the root.
    private Node FindByPlace(XPathNavigator navigator)
    {
        var root = RootOf(navigator);
        var tree = navigated.Find(known => known.Root.IsSamePosition(root)).Tree;
        if (tree is null)
            navigated.Add((root, tree = NavigatorReader.Copy(root, keepsLocations: false).Tree));

        Stack<Func<Node, Node>> steps = [];
        for (var place = navigator.Clone(); !place.IsSamePosition(root); place.MoveToParent())
            steps.Push(StepTo(place.Clone()));
        var top = root.NodeType == XPathNodeType.Root ? tree.Root : tree.Root.Children.First();
        return steps.Aggregate(top, (node, step) => step(node));
    }

    private static Func<Node, Node> StepTo(XPathNavigator place)
    {
        if (place.NodeType is XPathNodeType.Attribute or XPathNodeType.Namespace)
        {
            var axis = place.NodeType == XPathNodeType.Attribute ? Axis.Attribute : Axis.Namespace;
            return parent => parent.Along(axis).First(
                node => (node.Name?.LocalName ?? "") == place.LocalName
                    && (node.Name?.NamespaceUri ?? "") == place.NamespaceURI);
        }

        var position = 0;
        while (place.MoveToPrevious())
            position++;
        return parent => parent.Children.ElementAt(position);
    }
}

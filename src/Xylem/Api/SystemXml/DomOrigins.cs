using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using Xylem.Model;

namespace Xylem;

/// <summary>Ties the nodes of a tree to the System.Xml objects that they were copied from.</summary>
internal sealed class DomOrigins
{
    // For each node: null, its one object, or the objects of a run of text and CDATA.
    private readonly List<object?> origins = [];

    private DomOrigins(XPathNavigator root)
    {
        Root = root.UnderlyingObject!;
        Tree = NavigatorReader.Copy(root, keepsLocations: false, Add).Tree;
    }

    public object Root { get; }

    public Tree Tree { get; }

    private Dictionary<object, int> Indexes => field ??= IndexAll();

    /// <summary>Copies the tree at whose root a navigator stands.</summary>
    public static DomOrigins Read(XPathNavigator root)
    {
        var origins = new DomOrigins(root);
        return origins.Tree.Attachment(_ => origins);
    }

    public static DomOrigins? Of(Tree tree) => tree.FindAttachment<DomOrigins>();

    /// <summary>The objects that a node was copied from: none, one, or several for text.</summary>
    public static object[] ObjectsOf(Node node) => Of(node.Tree)?.ObjectsAt(node.Index) ?? [];

    public Node? Find(object original) =>
        original == Root && origins.Contains(Root) ? new Node(Tree, origins.IndexOf(Root))
        : Indexes.TryGetValue(original, out var index) ? new Node(Tree, index)
        : null;

    private static IEnumerable<object> TextRun(object first)
    {
        for (var text = first as XText; text is not null; text = text.NextNode as XText)
            yield return text;
        for (var node = first as XmlNode; node is XmlCharacterData and not XmlComment; node = NextContent(node))
            yield return node;
    }

    // The content of an entity reference counts as that of its parent.
    private static XmlNode? NextContent(XmlNode node)
    {
        while (node.NextSibling is null && node.ParentNode is XmlEntityReference reference)
            node = reference;

        var next = node.NextSibling;
        while (next is XmlEntityReference { FirstChild: { } child })
            next = child;
        return next;
    }

    private object[] ObjectsAt(int index) => (index < origins.Count ? origins[index] : null) switch
    {
        null => [],
        object[] run => run,
        var only => [only],
    };

    private void Add(int index, XPathNavigator navigator)
    {
        while (origins.Count < index)
            origins.Add(null);

        var original = navigator.UnderlyingObject!;
        var isFollowed = original is XText { NextNode: XText } || original is XmlCharacterData and not XmlComment;
        origins.Add(isFollowed && TextRun(original).ToArray() is { Length: > 1 } run ? run : original);
    }

    private Dictionary<object, int> IndexAll()
    {
        Dictionary<object, int> indexes = new(origins.Count, ReferenceEqualityComparer.Instance);
        for (var index = 0; index < origins.Count; index++)
        {
            foreach (var original in ObjectsAt(index))
                indexes[original] = index;
        }

        return indexes;
    }
}

using Xylem.Model;
using Xylem.Tests.Parsing;

namespace Xylem.Tests.Model;

/// <summary>Holds every axis to its definition, which needs only parents and document order.</summary>
public class AxisTests
{
    private static readonly NodeTest[] Tests =
    [
        ItemType.AnyNode,
        new KindTest(NodeKind.Element),
        new KindTest(NodeKind.Attribute),
        new KindTest(NodeKind.Text),
        new KindTest(NodeKind.Namespace, new QName("p")),
        new KindTest(NodeKind.Element, new QName("a")),
        new KindTest(NodeKind.Element, new QName("u", "a")),
        new KindTest(NodeKind.Attribute, new QName("a")),
        new KindTest(NodeKind.Element, new QName("absent")),
    ];

    [Fact]
    public void Every_axis_gives_what_its_definition_says()
    {
        var documents = DocumentGenerator.Document.Take(60).Select(xml => Documents.Parse(xml))
            .Where(document => document.Tree.Nodes.Count < 50)
            .Append(Documents.Parse("<a xmlns:p='u' xmlns:q='u' a=''><p:a/><q:a p:a=''><a/></q:a></a>"))
            .Append(TreeBuilder.Leaf(NodeKind.Attribute, new QName("a"), "x"));
        foreach (var all in documents.Select(AllNodes))
        {
            foreach (var (node, axis) in all.SelectMany(node => Enum.GetValues<Axis>().Select(axis => (node, axis))))
            {
                var position = all.IndexOf(node);
                var expected = all.Where((other, index) => IsOn(axis, node, other, index - position)).ToList();
                if (axis.IsReverse)
                    expected.Reverse();
                foreach (var test in Tests)
                {
                    var passing = expected.Where(other => test.Matches(other));
                    Assert.True(passing.SequenceEqual(node.Along(axis, test)), axis.ToString());
                }
            }
        }
    }

    [Fact]
    public void Sorting_restores_document_order_and_drops_duplicates()
    {
        var all = DocumentGenerator.Document.Take(5).Select(xml => Documents.Parse(xml)).SelectMany(AllNodes).ToList();
        foreach (var nodes in new[] { all, [.. all.Where(node => node.Tree == all[0].Tree)] })
        {
            var shuffled = nodes.Concat(nodes).Select(node => (Item)node).ToArray();
            new Random(1).Shuffle(shuffled);
            Assert.Equal(nodes, DocumentOrder.Sort(Sequence.Of(shuffled)).ToArray().Select(item => item.AsNode));
        }
    }

    private static List<Node> AllNodes(Node root) =>
    [
        .. Enumerable.Range(0, root.Tree.Nodes.Count).Select(index => new Node(root.Tree, index)).SelectMany(node =>
            node.Kind == NodeKind.Element && NamespaceNodes.Of(node) is var namespaces
                ? Enumerable.Range(0, namespaces.Nodes.Count).Select(index => new Node(namespaces, index)).Prepend(node)
                : [node]),
    ];

    private static bool IsOn(Axis axis, Node node, Node other, int order) => axis switch
    {
        Axis.Self => order == 0,
        Axis.Parent => node.Parent == other,
        Axis.Child => other.Parent == node && IsContent(other),
        Axis.Attribute => other.Parent == node && other.Kind == NodeKind.Attribute,
        Axis.Namespace => other.Parent == node && other.Kind == NodeKind.Namespace,
        Axis.Descendant => IsAbove(node, other) && IsContent(other),
        Axis.DescendantOrSelf => order == 0 || (IsAbove(node, other) && IsContent(other)),
        Axis.Ancestor => IsAbove(other, node),
        Axis.AncestorOrSelf => order == 0 || IsAbove(other, node),
        Axis.FollowingSibling => order > 0 && AreSiblings(node, other),
        Axis.PrecedingSibling => order < 0 && AreSiblings(node, other),
        Axis.Following => order > 0 && !IsAbove(node, other) && IsContent(other),
        _ => order < 0 && !IsAbove(other, node) && IsContent(other),
    };

    private static bool IsContent(Node node) => node.Kind is not (NodeKind.Attribute or NodeKind.Namespace);

    private static bool IsAbove(Node upper, Node lower) =>
        lower.Parent is { } parent && (parent == upper || IsAbove(upper, parent));

    private static bool AreSiblings(Node left, Node right) =>
        left.Parent == right.Parent && IsContent(left) && IsContent(right);
}

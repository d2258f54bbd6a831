using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

internal static class IdFunctions
{
    [Function("fn:id($arg as xs:string*, $node as node()) as element()*", Focus = FocusArgument.Item)]
    public static Sequence Id(Sequence references, Node node) => Select(references, node, IndexOf(node).Ids);

    [Function("fn:element-with-id($arg as xs:string*, $node as node()) as element()*", Focus = FocusArgument.Item)]
    public static Sequence ElementWithId(Sequence references, Node node) =>
        Select(references, node, IndexOf(node).Owners);

    [Function("fn:idref($arg as xs:string*, $node as node()) as node()*", Focus = FocusArgument.Item)]
    public static Sequence IdRef(Sequence ids, Node node)
    {
        var (tree, references) = (node.Root.Tree, IndexOf(node).References);
        var found = new SequenceBuilder();
        foreach (var id in ids)
        {
            foreach (var index in references.GetValueOrDefault(XmlChars.Trim(id.AsString)) ?? [])
                found.Add((Item)new Node(tree, index));
        }

        return DocumentOrder.Sort(found.Build());
    }

    private static Sequence Select(Sequence references, Node node, Dictionary<string, int> elements)
    {
        var tree = node.Root.Tree;
        var found = new SequenceBuilder();
        foreach (var list in references)
        {
            foreach (var reference in XmlChars.Tokens(list.AsString))
            {
                if (elements.TryGetValue(reference, out var index))
                    found.Add((Item)new Node(tree, index));
            }
        }

        return DocumentOrder.Sort(found.Build());
    }

    private static IdIndex IndexOf(Node node) => node.Root is { Kind: NodeKind.Document } root
        ? root.Tree.Attachment(tree => new IdIndex(tree))
        : throw ErrorCode.FODC0001.Error($"IDs can be looked up only in a document, and {node} is not in one");
}

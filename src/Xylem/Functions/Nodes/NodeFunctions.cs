using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

internal static class NodeFunctions
{
    [Function("fn:name($arg as node()?) as xs:string", Focus = FocusArgument.Item)]
    public static string Name(Node? node) => node?.Name?.Lexical ?? "";

    [Function("fn:local-name($arg as node()?) as xs:string", Focus = FocusArgument.Item)]
    public static string LocalName(Node? node) => node?.Name?.LocalName ?? "";

    [Function("fn:namespace-uri($arg as node()?) as xs:anyURI", Focus = FocusArgument.Item)]
    public static Item NamespaceUri(Node? node) => Item.AnyUri(node?.Name?.NamespaceUri ?? "");

    [Function("fn:lang($testlang as xs:string?, $node as node()) as xs:boolean", Focus = FocusArgument.Item)]
    public static bool Lang(string wanted, Node node)
    {
        for (Node? next = node; next is { } ancestor; next = ancestor.Parent)
        {
            if (ancestor.Attribute(Namespaces.Xml, "lang") is { } language)
            {
                return language.StartsWith(wanted, StringComparison.OrdinalIgnoreCase)
                    && (language.Length == wanted.Length || language[wanted.Length] == '-');
            }
        }

        return false;
    }

    [Function("fn:root($arg as node()?) as node()?", Focus = FocusArgument.Item)]
    public static Node? Root(Node? node) => node?.Root;

    [Function("fn:has-children($node as node()?) as xs:boolean", Focus = FocusArgument.Item)]
    public static bool HasChildren(Node? node) =>
        node is var (tree, index) && tree.ContentOf(index) < tree.EndOf(index);

    [Function("fn:innermost($nodes as node()*) as node()*", Traits = FunctionTraits.SelectsItems)]
    public static Sequence Innermost(Sequence nodes)
    {
        // In document order, a node's descendants come right after it.
        var sorted = DocumentOrder.Sort(nodes).AsSpan();
        var kept = new SequenceBuilder();
        for (var i = 0; i < sorted.Length; i++)
        {
            if (i + 1 == sorted.Length || !IsAncestor(sorted[i].AsNode, sorted[i + 1].AsNode))
                kept.Add(sorted[i]);
        }

        return kept.Build();
    }

    [Function("fn:outermost($nodes as node()*) as node()*", Traits = FunctionTraits.SelectsItems)]
    public static Sequence Outermost(Sequence nodes)
    {
        var kept = new SequenceBuilder();
        var last = Item.Absent;
        foreach (var node in DocumentOrder.Sort(nodes))
        {
            if (last.IsPresent && IsAncestor(last.AsNode, node.AsNode))
                continue;
            kept.Add(node);
            last = node;
        }

        return kept.Build();
    }

    [Function("fn:generate-id($arg as node()?) as xs:string", Focus = FocusArgument.Item)]
    public static string GenerateId(Node? node) => node is var (tree, index) ? $"t{tree.Ordinal}n{index}" : "";

    // Of two different nodes.
    private static bool IsAncestor(Node ancestor, Node node)
    {
        var (tree, index) = node.Tree.Owner ?? node;
        return tree == ancestor.Tree && index >= ancestor.Index && index < tree.EndOf(ancestor.Index);
    }
}

using Xylem.Functions;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>fn:key.</summary>
internal static class KeyFunctions
{
    [Function("xsl:key($name as xs:QName, $values as xs:anyAtomicType*, $top as node(), $keys as item()?) as node()*")]
    public static Sequence Key(Execution execution, QName name, Sequence values, Node top, Item keys)
    {
        var key = (keys.Reference as NamedParts<KeyDefinition>)?.Find(name)
            ?? throw ErrorCode.XTDE1260.Error($"there is no key named {name.Lexical}");
        var root = DocumentOf(top);
        var nodes = IndexOf(key, root, execution).Find(values);
        return top == root ? nodes : Within(top, nodes);
    }

    [Function("xsl:key-document($context as item()?) as node()")]
    public static Item DocumentOf(Item context) => context.IsNode
        ? DocumentOf(context.AsNode)
        : throw ErrorCode.XTDE1270.Error("key() with two arguments needs a node as the context item");

    private static Node DocumentOf(Node node) => node.Root is { Kind: NodeKind.Document } root
        ? root
        : throw ErrorCode.XTDE1270.Error("key() can only search a tree whose root is a document node");

    private static KeyedNodes IndexOf(KeyDefinition key, Node root, Execution execution)
    {
        var memory = execution.Service(static _ => new TreeMemory<KeyedNodes>());
        if (memory.Find(key, root) is { } known)
        {
            return known.IsComplete
                ? known
                : throw ErrorCode.XTDE0640.Error($"the key {key.Plan.Name.Lexical} depends on itself");
        }

        var index = memory.Add(key, root, new KeyedNodes(key, execution));
        try
        {
            index.Fill(root);
            return index;
        }
        finally
        {
            if (!index.IsComplete)
                memory.Remove(key, root);
        }
    }

    // The nodes of a subtree lie side by side in document order.
    private static Sequence Within(Node top, Sequence nodes)
    {
        if (top.Kind > NodeKind.Element)
            return NodeSearch.IsAmong(top, nodes) ? top : Sequence.Empty;

        var first = NodeSearch.CountBefore(top, nodes);
        var end = NodeSearch.CountBefore(top with { Index = top.Tree.EndOf(top.Index) }, nodes);
        return nodes.Slice(first, end - first);
    }
}

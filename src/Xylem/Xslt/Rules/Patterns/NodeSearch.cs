using Xylem.Functions;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Finds nodes in sequences, for patterns, keys and numbering.</summary>
internal static class NodeSearch
{
    [Function("xsl:root-of($node as node()) as node()")]
    public static Item RootOf(Node node) => node.Root;

    [Function("xsl:is-among($node as node(), $sorted as node()*) as xs:boolean")]
    public static bool IsAmong(Node node, Sequence sorted) =>
        CountBefore(node, sorted) is var index && index < sorted.Count && sorted[index].AsNode == node;

    /// <summary>How many of some nodes, which are in document order, precede a node.</summary>
    [Function("xsl:count-before($node as node(), $sorted as node()*) as xs:integer")]
    public static long CountBefore(Node node, Sequence sorted)
    {
        long low = 0;
        for (var high = sorted.Count; low < high;)
        {
            var middle = (low + high) / 2;
            if (DocumentOrder.Compare(sorted[middle].AsNode, node) < 0)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }
}

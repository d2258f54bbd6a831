using Xylem.Functions;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>Finds nodes in sequences, for patterns, keys and numbering.</summary>
internal static class NodeSearch
{
    [Function("xsl:root-of($node as node()) as node()")]
    public static Item RootOf(Node node) => node.Root;

    [Function("xsl:is-among($node as node(), $sorted as node()*) as xs:boolean")]
    public static bool IsAmong(Node node, Sequence sorted) => DocumentOrder.IsAmong(node, sorted);

    [Function("xsl:count-before($node as node(), $sorted as node()*) as xs:integer")]
    public static long CountBefore(Node node, Sequence sorted) => DocumentOrder.CountBefore(node, sorted);
}

using Xylem.Functions;
using Xylem.Model;

namespace Xylem.Xslt;

internal static class EntityFunctions
{
    [Function("xsl:unparsed-entity-uri($name as xs:string, $node as item()?) as xs:anyURI")]
    public static Item Uri(string name, Item node) => Item.AnyUri(Find(name, node, ErrorCode.XTDE1370)?.Uri ?? "");

    [Function("xsl:unparsed-entity-public-id($name as xs:string, $node as item()?) as xs:string")]
    public static string PublicId(string name, Item node) => Find(name, node, ErrorCode.XTDE1380)?.PublicId ?? "";

    private static UnparsedEntity? Find(string name, Item node, ErrorCode noDocument) =>
        node.IsNode && node.AsNode.Root is { Kind: NodeKind.Document } document
            ? document.Tree.UnparsedEntities?.GetValueOrDefault(name)
            : throw noDocument.Error("unparsed entities can be looked up only from a node in a document");
}

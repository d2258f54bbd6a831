using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

internal static class AccessorFunctions
{
    [Function("fn:node-name($arg as node()?) as xs:QName?", Focus = FocusArgument.Item)]
    public static QName? NodeName(Node? node) => node?.Name;

    [Function("fn:nilled($arg as node()?) as xs:boolean?", Focus = FocusArgument.Item)]
    public static bool? Nilled(Node? node) => node is { Kind: NodeKind.Element } element ? element.IsNilled : null;

    [Function("fn:string($arg as item()?) as xs:string", Focus = FocusArgument.Item)]
    public static string String(Item item) => item.IsAbsent ? "" : item.StringValue;

    [Function("fn:data($arg as item()*) as xs:anyAtomicType*", Focus = FocusArgument.Item)]
    public static Sequence Data(Sequence items) => Atomizer.Atomize(items);

    [Function("fn:base-uri($arg as node()?) as xs:anyURI?", Focus = FocusArgument.Item)]
    public static Item BaseUri(Node? node) => Item.AnyUri(node?.BaseUri);

    [Function("fn:document-uri($arg as node()?) as xs:anyURI?", Focus = FocusArgument.Item)]
    public static Item DocumentUri(Node? node) =>
        node is { Kind: NodeKind.Document } document ? Item.AnyUri(document.Tree.DocumentUri) : Item.Absent;
}

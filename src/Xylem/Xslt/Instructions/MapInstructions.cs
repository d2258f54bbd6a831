using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:map and xsl:map-entry.</summary>
internal static class MapInstructions
{
    public static Plan Map(XslElement element, XslScope scope) => Xsl.Call(
        "map",
        element.Position,
        Check.Of(scope.Content(element), MapType.AnyMap.ZeroOrMore, "the content of xsl:map", ErrorCode.XTTE3375));

    public static Plan Entry(XslElement element, XslScope scope) => new MapConstructor(
        [Check.Of(Atomize.Of(scope.Expression(element.Required("key"))), ItemType.AnyAtomic.One, "the key of a map")],
        [scope.SelectOrContent(element, ErrorCode.XTSE3280)]);

    [Function("xsl:map($maps as map(*)*) as map(*)")]
    public static MapItem Merge(ItemIterator maps)
    {
        var builder = new MapBuilder();
        while (maps.Next() is { IsPresent: true } map)
        {
            foreach (var (key, value) in map.AsMap.Entries)
            {
                if (!builder.TryAdd(key, value))
                    throw ErrorCode.XTDE3365.Error($"the map has two entries for {Describe.Item(key)}");
            }
        }

        return builder.Build();
    }
}

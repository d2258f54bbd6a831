using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class ClockFunctions
{
    [Function("fn:current-dateTime() as xs:dateTimeStamp")]
    public static Item CurrentDateTime(Execution execution) =>
        Item.Box(BuiltInTypes.DateTimeStamp, Moment.From(execution.Now));

    [Function("fn:current-date() as xs:date")]
    public static Item CurrentDate(Execution execution) => Moment.From(execution.Now).ToItem(ItemKind.Date);

    [Function("fn:current-time() as xs:time")]
    public static Item CurrentTime(Execution execution) => Moment.From(execution.Now).ToItem(ItemKind.Time);
}

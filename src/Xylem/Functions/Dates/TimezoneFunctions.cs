using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class TimezoneFunctions
{
    [Function("fn:implicit-timezone() as xs:dayTimeDuration")]
    public static Item ImplicitTimezone(Execution execution) => ToDuration(execution.ImplicitTimezone);

    [Function("fn:adjust-dateTime-to-timezone($arg as xs:dateTime?) as xs:dateTime?")]
    [Function("fn:adjust-date-to-timezone($arg as xs:date?) as xs:date?")]
    [Function("fn:adjust-time-to-timezone($arg as xs:time?) as xs:time?")]
    public static Item AdjustToImplicit(Item value, Execution execution) =>
        value.IsAbsent ? value : value.Unbox<Moment>().InTimezone(execution.ImplicitTimezone).ToItem(value.Kind);

    [Function("fn:adjust-dateTime-to-timezone($arg as xs:dateTime?, $timezone as xs:dayTimeDuration?) as xs:dateTime?")]
    [Function("fn:adjust-date-to-timezone($arg as xs:date?, $timezone as xs:dayTimeDuration?) as xs:date?")]
    [Function("fn:adjust-time-to-timezone($arg as xs:time?, $timezone as xs:dayTimeDuration?) as xs:time?")]
    public static Item Adjust(Item value, Item timezone)
    {
        if (value.IsAbsent)
            return value;

        var moment = value.Unbox<Moment>();
        var adjusted = timezone.IsAbsent ? moment.WithTimezone(null) : moment.InTimezone(ToMinutes(timezone));
        return adjusted.ToItem(value.Kind);
    }

    public static Item ToDuration(int minutes) => Duration.FromSeconds(60L * minutes).ToItem(ItemKind.DayTimeDuration);

    private static int ToMinutes(Item timezone)
    {
        var (_, seconds, nanoseconds) = timezone.Unbox<Duration>();
        return nanoseconds == 0 && seconds % 60 == 0 && Math.Abs(seconds / 60) <= Moment.LargestTimezone
            ? (int)(seconds / 60)
            : throw ErrorCode.FODT0003.Error(
                $"{Describe.Item(timezone)} is not a time zone, which is whole minutes from -PT14H to PT14H");
    }
}

using Xylem.Model;

namespace Xylem.Functions;

internal static class DurationComponentFunctions
{
    [Function("fn:years-from-duration($arg as xs:duration?) as xs:integer?")]
    public static long? Years(Item duration) => duration.IsAbsent ? null : duration.Unbox<Duration>().Months / 12;

    [Function("fn:months-from-duration($arg as xs:duration?) as xs:integer?")]
    public static long? Months(Item duration) => duration.IsAbsent ? null : duration.Unbox<Duration>().Months % 12;

    [Function("fn:days-from-duration($arg as xs:duration?) as xs:integer?")]
    public static long? Days(Item duration) => WholeSeconds(duration) / Duration.SecondsPerDay;

    [Function("fn:hours-from-duration($arg as xs:duration?) as xs:integer?")]
    public static long? Hours(Item duration) => WholeSeconds(duration) / 3600 % 24;

    [Function("fn:minutes-from-duration($arg as xs:duration?) as xs:integer?")]
    public static long? Minutes(Item duration) => WholeSeconds(duration) / 60 % 60;

    [Function("fn:seconds-from-duration($arg as xs:duration?) as xs:decimal?")]
    public static Item Seconds(Item duration)
    {
        if (duration.IsAbsent)
            return duration;

        var value = duration.Unbox<Duration>();
        return Duration.SecondsToDecimal(
            value.Sign * (value.Magnitude.Seconds % 60), value.Sign * value.Magnitude.Nanoseconds);
    }

    private static long? WholeSeconds(Item duration) =>
        duration.IsAbsent ? null : duration.Unbox<Duration>().Sign * duration.Unbox<Duration>().Magnitude.Seconds;
}

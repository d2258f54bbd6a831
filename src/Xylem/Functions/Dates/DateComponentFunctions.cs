using Xylem.Model;

namespace Xylem.Functions;

internal static class DateComponentFunctions
{
    [Function("fn:year-from-dateTime($arg as xs:dateTime?) as xs:integer?")]
    [Function("fn:year-from-date($arg as xs:date?) as xs:integer?")]
    public static long? Year(Item value) =>
        value.IsAbsent ? null : Gregorian.ToLexicalYear(value.Unbox<Moment>().Date.Year);

    [Function("fn:month-from-dateTime($arg as xs:dateTime?) as xs:integer?")]
    [Function("fn:month-from-date($arg as xs:date?) as xs:integer?")]
    public static long? Month(Item value) => value.IsAbsent ? null : value.Unbox<Moment>().Date.Month;

    [Function("fn:day-from-dateTime($arg as xs:dateTime?) as xs:integer?")]
    [Function("fn:day-from-date($arg as xs:date?) as xs:integer?")]
    public static long? Day(Item value) => value.IsAbsent ? null : value.Unbox<Moment>().Date.Day;

    [Function("fn:hours-from-dateTime($arg as xs:dateTime?) as xs:integer?")]
    [Function("fn:hours-from-time($arg as xs:time?) as xs:integer?")]
    public static long? Hours(Item value) => value.IsAbsent ? null : value.Unbox<Moment>().Hour;

    [Function("fn:minutes-from-dateTime($arg as xs:dateTime?) as xs:integer?")]
    [Function("fn:minutes-from-time($arg as xs:time?) as xs:integer?")]
    public static long? Minutes(Item value) => value.IsAbsent ? null : value.Unbox<Moment>().Minute;

    [Function("fn:seconds-from-dateTime($arg as xs:dateTime?) as xs:decimal?")]
    [Function("fn:seconds-from-time($arg as xs:time?) as xs:decimal?")]
    public static Item Seconds(Item value) => value.IsAbsent
        ? value
        : Duration.SecondsToDecimal(value.Unbox<Moment>().Second, value.Unbox<Moment>().Nanoseconds);

    [Function("fn:timezone-from-dateTime($arg as xs:dateTime?) as xs:dayTimeDuration?")]
    [Function("fn:timezone-from-date($arg as xs:date?) as xs:dayTimeDuration?")]
    [Function("fn:timezone-from-time($arg as xs:time?) as xs:dayTimeDuration?")]
    public static Item Timezone(Item value) => value.IsPresent && value.Unbox<Moment>().Timezone is { } minutes
        ? TimezoneFunctions.ToDuration(minutes)
        : Item.Absent;

    [Function("fn:dateTime($arg1 as xs:date?, $arg2 as xs:time?) as xs:dateTime?")]
    public static Item Combine(Item date, Item time)
    {
        if (date.IsAbsent || time.IsAbsent)
            return Item.Absent;

        var (day, clock) = (date.Unbox<Moment>(), time.Unbox<Moment>());
        if (day.Timezone is { } first && clock.Timezone is { } second && first != second)
            throw ErrorCode.FORG0008.Error($"{Describe.Item(date)} and {Describe.Item(time)} differ in time zone");
        return Moment.At(day.DayNumber, clock.SecondOfDay, clock.Nanoseconds, day.Timezone ?? clock.Timezone)
            .ToItem(ItemKind.DateTime);
    }
}

using System.Globalization;
using System.Text;
using Xylem.Model;

namespace Xylem.Functions;

/// <summary>Formats the component of a date or a time that a variable marker asks for.</summary>
internal static class DateComponents
{
    public static string Format(VariableMarker marker, DateToFormat date)
    {
        var missing = date.Kind == ItemKind.Date ? "HhPmsf" : date.Kind == ItemKind.Time ? "YMDdFWwE" : "";
        if (missing.Contains(marker.Component))
            throw ErrorCode.FOFD1350.Error($"an {BuiltInTypes.Of(date.Kind)} has no component [{marker.Component}]");

        return marker.Component switch
        {
            'Z' or 'z' =>
                TimezoneComponent.Format(marker, date).PadRight(date.Moment.Timezone is null ? 0 : marker.MinimumWidth),
            'f' => FormatFraction(marker, date.Moment.Nanoseconds),
            _ when marker.IsName => FormatName(marker, NameOf(marker.Component, date)),
            'Y' => marker.Presentation.Format(ShortenYear(marker, date.Moment.Date.Year), marker.MinimumWidth),
            _ => marker.Presentation.Format(NumberOf(marker.Component, date.Moment), marker.MinimumWidth),
        };
    }

    private static long NumberOf(char component, Moment moment) => component switch
    {
        'M' => moment.Date.Month,
        'D' => moment.Date.Day,
        'd' => DayOfYear(moment.DayNumber),
        'F' => Gregorian.DayOfWeek(moment.DayNumber),
        'W' => (DayOfYear(ThursdayOfWeek(moment.DayNumber)) + 6) / 7,
        'w' => (Gregorian.DateOf(ThursdayOfWeek(moment.DayNumber)).Day + 6) / 7,
        'H' => moment.Hour,
        'h' => ((moment.Hour + 11) % 12) + 1,
        'm' => moment.Minute,
        _ => moment.Second,
    };

    private static long DayOfYear(long day) => day - Gregorian.DayNumber(Gregorian.DateOf(day).Year, 1, 1) + 1;

    // A week belongs to the month and the year that have its Thursday.
    private static long ThursdayOfWeek(long day) => day - Gregorian.DayOfWeek(day) + 4;

    private static string NameOf(char component, DateToFormat date) => component switch
    {
        'M' => English.Months[date.Moment.Date.Month - 1],
        'F' => English.Days[Gregorian.DayOfWeek(date.Moment.DayNumber) - 1],
        'P' => date.Moment.Hour < 12 ? "Am" : "Pm",
        'C' => date.Calendar,
        _ => (date.Calendar, date.Moment.Date.Year > 0) switch
        {
            ("ISO", var isCommonEra) => isCommonEra ? "" : "-",
            ("CE", var isCommonEra) => isCommonEra ? "CE" : "BCE",
            (_, var isCommonEra) => isCommonEra ? "AD" : "BC",
        },
    };

    private static string FormatName(VariableMarker marker, string name)
    {
        name = English.Abbreviate(name, marker.MaximumWidth ?? int.MaxValue).PadRight(marker.MinimumWidth);
        return marker.Presentation.Token switch
        {
            "n" => name.ToLowerInvariant(),
            "N" => name.ToUpperInvariant(),
            _ => name,
        };
    }

    private static long ShortenYear(VariableMarker marker, long year)
    {
        var magnitude = Math.Abs(Gregorian.ToLexicalYear(year));
        var kept = marker.MaximumWidth ?? ImpliedWidth(marker);
        return kept < SmallDecimal.PowersOfTen.Length ? magnitude % SmallDecimal.PowersOfTen[kept] : magnitude;
    }

    /// <summary>A pattern of several digit signs sets a maximum width; a single digit does not.</summary>
    private static int ImpliedWidth(VariableMarker marker) =>
        marker.Presentation.Digits is { Signs: > 1 } digits
            ? Math.Max(digits.Signs, marker.MinimumWidth)
            : int.MaxValue;

    private static string FormatFraction(VariableMarker marker, int nanoseconds)
    {
        var pattern = marker.Presentation.Digits!;
        var most = Math.Max(marker.MaximumWidth ?? ImpliedWidth(marker), pattern.Signs);
        var digits = nanoseconds.ToString("D9", CultureInfo.InvariantCulture)[..Math.Min(most, Duration.FractionDigits)]
            .TrimEnd('0')
            .PadRight(Math.Max(pattern.Mandatory, marker.MinimumWidth), '0');

        var text = new StringBuilder();
        pattern.Grouping.AppendFraction(text, digits, pattern.Zero);
        return text.ToString();
    }
}

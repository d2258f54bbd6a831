using System.Globalization;
using System.Text;

namespace Xylem.Functions;

/// <summary>Formats the time zone of a date or a time: F&amp;O 9.8.4.6.</summary>
internal static class TimezoneComponent
{
    // From twelve hours west of Greenwich to twelve hours east.
    private const string MilitaryLetters = "YXWVUTSRQPONZABCDEFGHIKLM";

    public static string Format(VariableMarker marker, DateToFormat date)
    {
        var isMilitary = marker.Presentation.Token == "Z";
        if (date.Moment.Timezone is not { } offset)
            return isMilitary ? "J" : "";

        if (isMilitary && offset % 60 == 0 && Math.Abs(offset) <= 12 * 60)
            return MilitaryLetters[12 + (offset / 60)].ToString();
        if (marker.IsName && date.Place.NameOfTimezone(date.Moment) is { } name)
            return marker.Presentation.Token == "n" ? name.ToLowerInvariant() : name;
        if (marker.IsTraditional && offset == 0)
            return "Z";

        var text = new StringBuilder(marker.Component == 'z' ? "GMT" : "").Append(offset < 0 ? '-' : '+');
        AppendOffset(
            text, Math.Abs(offset), marker.Presentation.Digits ?? DigitPattern.Parse("01:01", ErrorCode.FOFD1340)!);
        return text.ToString();
    }

    private static void AppendOffset(StringBuilder text, int offset, DigitPattern pattern)
    {
        var (hours, minutes) = Math.DivRem(offset, 60);
        var showsMinutes = pattern.Signs > 2 || pattern.FirstSeparator is not null;
        AppendNumber(text, hours, showsMinutes ? pattern.Mandatory - 2 : pattern.Mandatory, pattern.Zero);
        if (!showsMinutes && minutes == 0)
            return;

        if ((showsMinutes ? pattern.FirstSeparator : ':') is { } separator)
            Grouping.AppendCodePoint(text, separator);
        AppendNumber(text, minutes, 2, pattern.Zero);
    }

    private static void AppendNumber(StringBuilder text, int value, int width, int zero) =>
        Grouping.AppendDigits(
            text, value.ToString(CultureInfo.InvariantCulture).PadLeft(Math.Max(width, 1), '0'), zero);
}

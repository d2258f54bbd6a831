using System.Globalization;
using System.Text;

namespace Xylem.Model;

/// <summary>The lexical forms of the duration types.</summary>
internal static class DurationText
{
    public static CastResult Parse(ReadOnlySpan<byte> text, ItemKind kind)
    {
        var reader = new FieldReader(text);
        var isNegative = reader.Take('-');
        reader.Expect('P');
        reader.Require(reader.Next >= 0);

        Int128 months = 0;
        Int128 seconds = 0;
        var nanoseconds = 0;
        if (kind != ItemKind.DayTimeDuration)
            months = Component(ref reader, 'Y', 12) + Component(ref reader, 'M', 1);
        if (kind != ItemKind.YearMonthDuration)
            (seconds, nanoseconds) = ReadDayTime(ref reader);

        if (!reader.Succeeded)
            return CastResult.Invalid;
        if (months > Duration.Largest || seconds >= Duration.Largest)
            return CastResult.Failure(ErrorCode.FODT0002, "the duration is too long");

        var value = new Duration((long)months, (long)seconds, nanoseconds);
        return (isNegative ? value.Negated : value).ToItem(kind);
    }

    public static string Format(Duration value, ItemKind kind)
    {
        if (value.Sign == 0)
            return kind == ItemKind.YearMonthDuration ? "P0M" : "PT0S";

        var text = new StringBuilder(value.Sign < 0 ? "-P" : "P");
        var (months, seconds, nanoseconds) = value.Magnitude;
        Append(text, months / 12, 'Y');
        Append(text, months % 12, 'M');
        Append(text, seconds / Duration.SecondsPerDay, 'D');
        if (seconds % Duration.SecondsPerDay != 0 || nanoseconds != 0)
            text.Append('T');
        Append(text, seconds / 3600 % 24, 'H');
        Append(text, seconds / 60 % 60, 'M');
        if (seconds % 60 != 0 || nanoseconds != 0)
            text.Append(CultureInfo.InvariantCulture, $"{seconds % 60}{MomentText.FormatFraction(nanoseconds)}S");
        return text.ToString();
    }

    private static void Append(StringBuilder text, long count, char designator)
    {
        if (count != 0)
            text.Append(CultureInfo.InvariantCulture, $"{count}{designator}");
    }

    private static (Int128 Seconds, int Nanoseconds) ReadDayTime(ref FieldReader reader)
    {
        var seconds = Component(ref reader, 'D', Duration.SecondsPerDay);
        if (!reader.Take('T'))
            return (seconds, 0);

        reader.Require(reader.Next >= 0);
        seconds += Component(ref reader, 'H', 3600) + Component(ref reader, 'M', 60);
        if (reader.Next < 0)
            return (seconds, 0);

        seconds += reader.Digits(out var count);
        reader.Require(count > 0);
        var nanoseconds = reader.Take('.') ? reader.Fraction() : 0;
        reader.Expect('S');
        return (seconds, nanoseconds);
    }

    /// <summary>Reads a number and its designator if they come next, and gives the number times its unit.</summary>
    private static Int128 Component(ref FieldReader reader, char designator, long unit)
    {
        var ahead = reader;
        var value = ahead.Digits(out var count);
        if (count == 0 || !ahead.Take(designator))
            return 0;

        reader = ahead;
        return Math.BigMul(value, unit);
    }
}

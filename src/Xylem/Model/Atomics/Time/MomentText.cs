using System.Globalization;

namespace Xylem.Model;

/// <summary>The lexical forms of the date and time types.</summary>
internal static class MomentText
{
    public static CastResult Parse(ReadOnlySpan<byte> text, ItemKind kind)
    {
        var reader = new FieldReader(text);
        var (year, month, day) = kind == ItemKind.Time ? (Moment.ReferenceYear, 1, 1) : ReadDate(ref reader, kind);
        if (kind == ItemKind.DateTime)
            reader.Expect('T');
        var (second, nanoseconds) = kind is ItemKind.DateTime or ItemKind.Time ? ReadTime(ref reader) : default;
        var timezone = ReadTimezone(ref reader);
        if (!reader.Succeeded)
            return CastResult.Invalid;

        var value = Moment.At(Gregorian.DayNumber(year, month, day), second, nanoseconds, timezone);
        return Math.Abs(year) <= Moment.LargestYear && value.IsInRange
            ? value.ToItem(kind)
            : CastResult.Failure(ErrorCode.FODT0001, "the year has more than eleven digits");
    }

    public static string Format(Moment value, ItemKind kind)
    {
        var (year, month, day) = value.Date;
        year = Gregorian.ToLexicalYear(year);
        var zone = FormatTimezone(value.Timezone);
        var culture = CultureInfo.InvariantCulture;
        return kind switch
        {
            ItemKind.DateTime => string.Create(culture, $"{year:D4}-{month:D2}-{day:D2}T{FormatTime(value)}{zone}"),
            ItemKind.Date => string.Create(culture, $"{year:D4}-{month:D2}-{day:D2}{zone}"),
            ItemKind.Time => FormatTime(value) + zone,
            ItemKind.GYearMonth => string.Create(culture, $"{year:D4}-{month:D2}{zone}"),
            ItemKind.GYear => string.Create(culture, $"{year:D4}{zone}"),
            ItemKind.GMonthDay => string.Create(culture, $"--{month:D2}-{day:D2}{zone}"),
            ItemKind.GMonth => string.Create(culture, $"--{month:D2}{zone}"),
            _ => string.Create(culture, $"---{day:D2}{zone}"),
        };
    }

    /// <summary>The point and the digits of a fraction of a second, or nothing if it is zero.</summary>
    public static string FormatFraction(int nanoseconds) =>
        nanoseconds == 0 ? "" : string.Create(CultureInfo.InvariantCulture, $".{nanoseconds:D9}").TrimEnd('0');

    private static string FormatTime(Moment value) => string.Create(
        CultureInfo.InvariantCulture,
        $"{value.Hour:D2}:{value.Minute:D2}:{value.Second:D2}{FormatFraction(value.Nanoseconds)}");

    private static string FormatTimezone(int? timezone) => timezone switch
    {
        null => "",
        0 => "Z",
        int minutes => string.Create(
            CultureInfo.InvariantCulture,
            $"{(minutes < 0 ? '-' : '+')}{Math.Abs(minutes) / 60:D2}:{Math.Abs(minutes) % 60:D2}"),
    };

    private static (long Year, int Month, int Day) ReadDate(ref FieldReader reader, ItemKind kind)
    {
        long year = Moment.ReferenceYear;
        if (kind is ItemKind.GMonthDay or ItemKind.GMonth or ItemKind.GDay)
            reader.Expect('-');
        else
            year = ReadYear(ref reader);
        if (kind == ItemKind.GYear)
            return (year, 1, 1);

        reader.Expect('-');
        var month = kind == ItemKind.GDay ? 12 : reader.TwoDigits(1, 12);
        if (kind is ItemKind.GYearMonth or ItemKind.GMonth)
            return (year, month, 1);

        reader.Expect('-');
        return (year, month, reader.TwoDigits(1, Gregorian.DaysInMonth(year, month)));
    }

    private static long ReadYear(ref FieldReader reader)
    {
        var isNegative = reader.Take('-');
        var isPadded = reader.Next == '0';
        var year = reader.Digits(out var count);
        reader.Require(year != 0 && (count == 4 || (count > 4 && !isPadded)));
        return Gregorian.FromLexicalYear(isNegative ? -year : year);
    }

    private static (int SecondOfDay, int Nanoseconds) ReadTime(ref FieldReader reader)
    {
        var hour = reader.TwoDigits(0, 24);
        reader.Expect(':');
        var minute = reader.TwoDigits(0, 59);
        reader.Expect(':');
        var second = reader.TwoDigits(0, 59);
        var nanoseconds = reader.Take('.') ? reader.Fraction() : 0;
        reader.Require(hour < 24 || (minute | second | nanoseconds) == 0);
        return ((hour * 3600) + (minute * 60) + second, nanoseconds);
    }

    private static int? ReadTimezone(ref FieldReader reader)
    {
        if (reader.Take('Z'))
            return 0;

        var sign = reader.Take('+') ? 1 : reader.Take('-') ? -1 : 0;
        if (sign == 0)
            return null;

        var hours = reader.TwoDigits(0, 14);
        reader.Expect(':');
        return sign * ((hours * 60) + reader.TwoDigits(0, hours == 14 ? 0 : 59));
    }
}

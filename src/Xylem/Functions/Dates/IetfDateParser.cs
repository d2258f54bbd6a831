using System.Text;
using Xylem.Model;

namespace Xylem.Functions;

/// <summary>Reads the dates of HTTP and e-mail, such as <c>Wed, 06 Jun 1994 07:29:35 GMT</c>.</summary>
internal ref struct IetfDateParser(ReadOnlySpan<byte> ascii)
{
    private FieldReader reader = new(ascii);

    [Function("fn:parse-ietf-date($value as xs:string?) as xs:dateTime?")]
    public static Item Parse(string? text)
    {
        if (text is null)
            return Item.Absent;

        var parser = new IetfDateParser(Encoding.ASCII.GetBytes(text));
        return parser.ReadInput() is { } moment
            ? moment.ToItem(ItemKind.DateTime)
            : throw ErrorCode.FORG0010.Error($"{Errors.Quote(text)} is not a date and time in an IETF format");
    }

    private static int? OffsetOf(string zone) => zone switch
    {
        "UT" or "UTC" or "GMT" => 0,
        "EDT" => -4 * 60,
        "EST" or "CDT" => -5 * 60,
        "CST" or "MDT" => -6 * 60,
        "MST" or "PDT" => -7 * 60,
        "PST" => -8 * 60,
        _ => null,
    };

    private static bool IsDayName(string word) => Array.Exists(
        English.Days,
        day => word.Equals(word.Length == 3 ? day[..3] : day, StringComparison.OrdinalIgnoreCase));

    private Moment? ReadInput()
    {
        SkipSpace();
        SkipDayName();

        int year, month, day;
        Moment time;
        if (char.IsAsciiDigit((char)reader.Next))
        {
            (day, month, year) = (ReadNumber(), ReadMonth(isFirst: false), ReadYear());
            reader.Require(SkipSpace());
            time = ReadTime();
        }
        else
        {
            (month, day) = (ReadMonth(isFirst: true), ReadNumber());
            reader.Require(SkipSpace());
            time = ReadTime();
            reader.Require(SkipSpace());
            year = ReadYear();
        }

        SkipSpace();
        return reader.Succeeded && year > 0 && day > 0 && day <= Gregorian.DaysInMonth(year, month)
            ? Moment.At(Gregorian.DayNumber(year, month, day), (int)time.Seconds, time.Nanoseconds, time.Timezone)
            : null;
    }

    private void SkipDayName()
    {
        var start = reader;
        if (!IsDayName(ReadWord()))
        {
            reader = start;
            return;
        }

        reader.Take(',');
        reader.Require(SkipSpace());
    }

    /// <summary>Reads a month name with the separators around it.</summary>
    private int ReadMonth(bool isFirst)
    {
        if (!isFirst)
            SkipSeparator();
        var word = ReadWord();
        var index = Array.FindIndex(English.Months, name => name[..3].Equals(word, StringComparison.OrdinalIgnoreCase));
        reader.Require(index >= 0);
        SkipSeparator();
        return index + 1;
    }

    private int ReadYear()
    {
        var year = (int)reader.Digits(out var count);
        reader.Require(count is 2 or 4);
        return count == 2 ? year + 1900 : year;
    }

    private Moment ReadTime()
    {
        var hour = ReadNumber();
        reader.Expect(':');
        var minute = reader.TwoDigits(0, 59);
        var (second, nanoseconds) =
            reader.Take(':') ? (reader.TwoDigits(0, 59), reader.Take('.') ? reader.Fraction() : 0) : (0, 0);
        reader.Require(hour < 24 || (hour == 24 && (minute | second | nanoseconds) == 0));
        return new Moment((hour * 3600L) + (minute * 60) + second, nanoseconds, ReadTimezone());
    }

    private int ReadTimezone()
    {
        var start = reader;
        SkipSpace();
        var sign = reader.Take('+') ? 1 : reader.Take('-') ? -1 : 0;
        if (sign != 0)
            return sign * ReadOffset();
        if (OffsetOf(ReadWord()) is { } named)
            return named;

        reader = start;
        return 0;
    }

    private int ReadOffset()
    {
        var digits = (int)reader.Digits(out var count);
        reader.Require(count is >= 1 and <= 4);
        var (hours, minutes) = count > 2 ? Math.DivRem(digits, 100) : (digits, 0);
        if (count <= 2 && reader.Take(':') && char.IsAsciiDigit((char)reader.Next))
            minutes = reader.TwoDigits(0, 59);
        reader.Require(minutes < 60 && (hours * 60) + minutes <= Moment.LargestTimezone);
        SkipZoneComment();
        return (hours * 60) + minutes;
    }

    private void SkipZoneComment()
    {
        var start = reader;
        SkipSpace();
        if (!reader.Take('('))
        {
            reader = start;
            return;
        }

        SkipSpace();
        var isZone = OffsetOf(ReadWord()) is not null;
        SkipSpace();
        reader.Require(isZone && reader.Take(')'));
    }

    private int ReadNumber()
    {
        var value = (int)reader.Digits(out var count);
        reader.Require(count is 1 or 2);
        return value;
    }

    /// <summary>Reads letters, and gives them in upper case.</summary>
    private string ReadWord()
    {
        var word = new StringBuilder();
        while ((char)reader.Next is var letter && char.IsAsciiLetter(letter) && reader.Take(letter))
            word.Append(char.ToUpperInvariant(letter));
        return word.ToString();
    }

    private void SkipSeparator()
    {
        var isSeparated = SkipSpace() | reader.Take('-');
        SkipSpace();
        reader.Require(isSeparated);
    }

    private bool SkipSpace()
    {
        var found = false;
        while (XmlChars.IsWhitespace(reader.Next))
            found = reader.Take((char)reader.Next);
        return found;
    }
}

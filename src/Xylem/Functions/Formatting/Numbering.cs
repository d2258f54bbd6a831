using System.Text;

namespace Xylem.Functions;

/// <summary>The numbering sequences that do not use decimal digits. Each goes by its way of writing one.</summary>
internal static class Numbering
{
    /// <summary>Gives null if the sequence is unknown, or has no numeral for the value.</summary>
    public static string? Format(string token, long value, bool isOrdinal) => token switch
    {
        "w" => English.Words(value, isOrdinal).ToLowerInvariant(),
        "W" => English.Words(value, isOrdinal).ToUpperInvariant(),
        "Ww" => English.Words(value, isOrdinal),
        "a" => Alphabetic(value, "abcdefghijklmnopqrstuvwxyz"),
        "A" => Alphabetic(value, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
        "α" => Alphabetic(value, "αβγδεζηθικλμνξοπρστυφχψω"),
        "Α" => Alphabetic(value, "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ"),
        "а" => Alphabetic(value, "абвгдежзиклмнопрстуфхцчшщэюя"),
        "А" => Alphabetic(value, "АБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЭЮЯ"),
        "i" => Roman(value)?.ToLowerInvariant(),
        "I" => Roman(value),
        "①" => value == 0 ? "⓪" : Run(value, '①', 20) ?? Run(value - 20, '㉑', 15) ?? Run(value - 35, '㊱', 15),
        "❶" => value == 0 ? "⓿" : Run(value, '❶', 10) ?? Run(value - 10, '⓫', 10),
        "⒈" when value == 0 => "🄀",
        "🄂" when value == 0 => "🄁",
        "➀" when value == 0 => "🄋",
        "➊" when value == 0 => "🄌",
        // The rods for the tens follow those for the units, but are only a digit of ten.
        "𝍠" when value > 9 => null,
        "一" => Kanji(value),
        _ => ByNumericValue(token, value),
    };

    /// <summary>Where Unicode has a row of numerals from one to nine or beyond, the one that has the value.</summary>
    private static string? ByNumericValue(string token, long value)
    {
        const int LongestRow = 20;
        if (value is < 1 or > LongestRow || !Rune.TryGetRuneAt(token.PadRight(1), 0, out var one)
            || one.Utf16SequenceLength != token.Length)
        {
            return null;
        }

        for (var i = 0; i < Math.Max(value, 9); i++)
        {
            if (!Rune.TryCreate(one.Value + i, out var numeral) || Rune.GetNumericValue(numeral) != i + 1)
                return null;
        }

        return char.ConvertFromUtf32(one.Value + (int)value - 1);
    }

    /// <summary>A numeral from consecutive characters, the first of which is one.</summary>
    private static string? Run(long value, char one, int count) =>
        value >= 1 && value <= count ? ((char)(one + value - 1)).ToString() : null;

    private static string? Alphabetic(long value, string alphabet)
    {
        string? letters = null;
        for (; value > 0; value = (value - 1) / alphabet.Length)
            letters = $"{alphabet[(int)((value - 1) % alphabet.Length)]}{letters}";
        return letters;
    }

    private static string? Roman(long value) => value is >= 1 and < 4000
        ? new string('M', (int)value / 1000) + RomanDigit(value / 100, "CDM") + RomanDigit(value / 10, "XLC")
            + RomanDigit(value, "IVX")
        : null;

    private static string RomanDigit(long value, string oneFiveTen) => (int)(value % 10) switch
    {
        4 => oneFiveTen[..2],
        9 => $"{oneFiveTen[0]}{oneFiveTen[2]}",
        var digit => (digit >= 5 ? oneFiveTen[1..2] : "") + new string(oneFiveTen[0], digit % 5),
    };

    private static string Kanji(long value)
    {
        const string Digits = "〇一二三四五六七八九";
        const string Tens = " 十百千";
        const string Myriads = " 万億兆京";

        var text = new StringBuilder();
        for (var place = 0; value > 0; place++, value /= 10)
        {
            var digit = (int)(value % 10);
            if (place % 4 == 0 && place > 0 && value % 10_000 != 0)
                text.Insert(0, Myriads[place / 4]);
            if (place % 4 != 0 && digit != 0)
                text.Insert(0, Tens[place % 4]);
            if (digit > (place % 4 == 0 ? 0 : 1))
                text.Insert(0, Digits[digit]);
        }

        return text.Length == 0 ? Digits[..1] : text.ToString();
    }
}

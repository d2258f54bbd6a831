using System.Globalization;
using Xylem.Model;

namespace Xylem.Functions;

/// <summary>The words for numbers and dates, in title case.</summary>
internal static class English
{
    public const string Code = "en";

    public static readonly string[] Months =
    [
        "January", "February", "March", "April", "May", "June", "July", "August", "September", "October", "November",
        "December",
    ];

    public static readonly string[] Days =
        ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

    private static readonly string[] Units =
    [
        "Zero", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten", "Eleven", "Twelve",
        "Thirteen", "Fourteen", "Fifteen", "Sixteen", "Seventeen", "Eighteen", "Nineteen",
    ];

    private static readonly string[] Tens =
        ["Twenty", "Thirty", "Forty", "Fifty", "Sixty", "Seventy", "Eighty", "Ninety"];

    private static readonly string[] Scales =
        ["Hundred", "Thousand", "Million", "Billion", "Trillion", "Quadrillion", "Quintillion"];

    /// <summary>Tells whether a language tag asks for English, or for nothing.</summary>
    public static bool Serves(string? language) =>
        string.IsNullOrEmpty(language) || language.Split('-')[0].Equals(Code, StringComparison.OrdinalIgnoreCase);

    public static string Words(long value, bool isOrdinal)
    {
        var words = Cardinal(value);
        var lastWord = words.AsSpan().LastIndexOfAny(' ', '-') + 1;
        return isOrdinal ? words[..lastWord] + Ordinal(words[lastWord..]) : words;
    }

    public static string OrdinalSuffix(int lastTwoDigits) => (lastTwoDigits / 10, lastTwoDigits % 10) switch
    {
        (not 1, 1) => "st",
        (not 1, 2) => "nd",
        (not 1, 3) => "rd",
        _ => "th",
    };

    /// <summary>Shortens the name of a day or a month, in the usual way if that fits.</summary>
    public static string Abbreviate(string name, int width) => name switch
    {
        _ when name.Length <= width => name,
        "Thursday" when width >= 5 => "Thurs",
        "Tuesday" or "Thursday" or "September" when width >= 4 => name[..4],
        "Wednesday" when width >= 4 => "Weds",
        _ => name[..Math.Min(width, 3)],
    };

    private static string Cardinal(long value)
    {
        if (value < 20)
            return Units[value];
        if (value < 100)
            return value % 10 == 0 ? Tens[(value / 10) - 2] : $"{Tens[(value / 10) - 2]}-{Units[value % 10]}";

        var scale = (value.ToString(CultureInfo.InvariantCulture).Length - 1) / 3;
        var (count, rest) = Math.DivRem(value, SmallDecimal.PowersOfTen[Math.Max(3 * scale, 2)]);
        var head = $"{Cardinal(count)} {Scales[scale]}";
        return rest == 0 ? head : $"{head}{(rest < 100 ? " and " : " ")}{Cardinal(rest)}";
    }

    private static string Ordinal(string word) => word switch
    {
        "One" => "First",
        "Two" => "Second",
        "Three" => "Third",
        "Five" => "Fifth",
        "Eight" => "Eighth",
        "Nine" => "Ninth",
        "Twelve" => "Twelfth",
        [.. var stem, 'y'] => $"{stem}ieth",
        _ => $"{word}th",
    };
}

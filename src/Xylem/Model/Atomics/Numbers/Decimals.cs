using System.Globalization;

namespace Xylem.Model;

/// <summary>Exact arithmetic on items that are decimals or integers, in 64 bits where that is enough.</summary>
internal static class Decimals
{
    public static Item Apply(ArithmeticOperator op, Item left, Item right) =>
        SmallDecimal.TryGet(left, out var x) && SmallDecimal.TryGet(right, out var y)
        && x.Apply(op, y) is { IsPresent: true } result
            ? result
            : ApplyWide(op, left, right);

    public static int Compare(Item left, Item right) =>
        SmallDecimal.TryGet(left, out var x) && SmallDecimal.TryGet(right, out var y)
            ? x.CompareTo(y)
            : BigDecimal.Of(left).CompareTo(BigDecimal.Of(right));

    /// <summary>A finite number of any type as an xs:decimal.</summary>
    public static Item From(Item number) =>
        SmallDecimal.TryGet(number, out var small) ? small.ToItem() : BigDecimal.Of(number).ToItem();

    /// <summary>The xs:integer that is left of a decimal without its fraction.</summary>
    public static Item Truncate(Item number) => SmallDecimal.TryGet(number, out var small)
        ? Item.Integer(small.Digits / SmallDecimal.PowersOfTen[small.Scale])
        : Item.Integer(BigDecimal.Of(number).Round(0, RoundingMode.Truncate).Digits);

    public static string Format(Item number) => SmallDecimal.TryGet(number, out var small)
        ? Format(small.Digits, small.Scale)
        : BigDecimal.Of(number).ToString();

    public static string Format(long digits, int scale)
    {
        Span<char> text = stackalloc char[20];
        digits.TryFormat(text, out var length, default, CultureInfo.InvariantCulture);
        return Format(text[..length], scale);
    }

    /// <summary>Puts the point in a run of digits that may have a sign, and drops trailing zeros.</summary>
    public static string Format(ReadOnlySpan<char> digits, int scale)
    {
        if (digits is "0")
            return "0";

        var zeros = Math.Min(scale, digits.Length - digits.TrimEnd('0').Length);
        digits = digits[..^zeros];
        scale -= zeros;
        if (scale == 0)
            return digits.ToString();

        var signLength = digits[0] == '-' ? 1 : 0;
        var missing = scale - (digits.Length - signLength);
        return missing < 0
            ? string.Concat(digits[..^scale], ".", digits[^scale..])
            : string.Concat(digits[..signLength], "0.", new string('0', missing), digits[signLength..]);
    }

    private static Item ApplyWide(ArithmeticOperator op, Item left, Item right) =>
        BigDecimal.Of(left).Apply(op, BigDecimal.Of(right));
}

using System.Globalization;

namespace Xylem.Model;

/// <summary>Writes an xs:double or an xs:float with the fewest digits that read back as the same value.</summary>
internal static class FloatingPointText
{
    private const int LongestForm = 32;

    public static string Format(Item number)
    {
        var value = number.AsDouble;
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? "NaN" : value > 0 ? "INF" : "-INF";
        if (value == 0)
            return double.IsNegative(value) ? "-0" : "0";
        if (Math.Abs(value) >= 1e6 || Math.Abs(value) < (number.IsDouble ? 1e-6 : 1e-6f))
            return Scientific(number);
        if (double.IsInteger(value))
            return ((long)value).ToString(CultureInfo.InvariantCulture);

        var (digits, scale) = Shortest(number);
        return Decimals.Format(digits, scale);
    }

    /// <summary>A finite number as a mantissa with one digit before its point, and an exponent.</summary>
    public static string Scientific(Item number)
    {
        var (digits, scale) = Shortest(number);
        var text = Math.Abs(digits).ToString(CultureInfo.InvariantCulture);
        var fraction = text.AsSpan(1).TrimEnd('0');
        var sign = double.IsNegative(number.AsDouble) ? "-" : "";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{sign}{text[0]}.{(fraction.IsEmpty ? "0" : fraction)}E{text.Length - 1 - scale}");
    }

    /// <summary>A finite number as digits × 10^-scale. The scale may be negative.</summary>
    public static (long Digits, int Scale) Shortest(Item number)
    {
        Span<char> buffer = stackalloc char[LongestForm];
        var magnitude = Math.Abs(number.AsDouble);
        int length;
        if (number.IsDouble)
            magnitude.TryFormat(buffer, out length, default, CultureInfo.InvariantCulture);
        else
            ((float)magnitude).TryFormat(buffer, out length, default, CultureInfo.InvariantCulture);

        var mantissa = buffer[..length];
        var scale = 0;
        if (mantissa.IndexOf('E') is >= 0 and var marker)
        {
            scale = -int.Parse(mantissa[(marker + 1)..], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
            mantissa = mantissa[..marker];
        }

        long digits = 0;
        for (var i = 0; i < mantissa.Length; i++)
        {
            if (mantissa[i] == '.')
                scale += mantissa.Length - i - 1;
            else
                digits = (digits * 10) + (mantissa[i] - '0');
        }

        return (number.AsDouble < 0 ? -digits : digits, scale);
    }
}

using System.Globalization;
using System.Numerics;
using System.Text;

namespace Xylem.Model;

/// <summary>Reads the lexical forms of numbers from UTF-8, so that text in a tree need not be decoded.</summary>
internal static class NumberParser
{
    // So many digits always fit in a long.
    private const int SafeDigits = 18;

    /// <summary>Reads the text of a string or an untyped value as an xs:double.</summary>
    public static bool TryParseDouble(Item text, out double value) =>
        TryParseFloatingPoint(
            LexicalForm.Of(text, stackalloc byte[LexicalForm.UsualLength]), isFloat: false, out value);

    public static bool TryParseFloatingPoint(ReadOnlySpan<byte> text, bool isFloat, out double value)
    {
        var mantissa = Scan(text);
        if (mantissa.Count == 0)
            return TryParseSpecial(text, out value);

        if (mantissa.Length == text.Length && mantissa.Count <= 15 && !isFloat)
        {
            value = new SmallDecimal(mantissa.Digits, mantissa.Scale).ToDouble();
            value = text[0] == '-' ? -value : value;
            return true;
        }

        value = 0;
        if (mantissa.Length < text.Length && !IsExponent(text[mantissa.Length..]))
            return false;

        value = isFloat
            ? float.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture)
            : double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        return true;
    }

    public static CastResult ParseInteger(ReadOnlySpan<byte> text)
    {
        var number = Scan(text);
        return number.Count == 0 || number.Length < text.Length || number.HasPoint ? CastResult.Invalid
            : number.Count <= SafeDigits ? Item.Integer(text[0] == '-' ? -number.Digits : number.Digits)
            : number.Count <= Integers.MostDigits ? Item.Integer(AllDigits(text))
            : CastResult.Failure(ErrorCode.FOCA0003, "it has too many digits");
    }

    public static CastResult ParseDecimal(ReadOnlySpan<byte> text)
    {
        var number = Scan(text);
        return number.Count == 0 || number.Length < text.Length ? CastResult.Invalid
            : number.Count <= SafeDigits
                ? new SmallDecimal(text[0] == '-' ? -number.Digits : number.Digits, number.Scale).ToItem()
            : number.Count <= Integers.MostDigits ? new BigDecimal(AllDigits(text), number.Scale).ToItem()
            : CastResult.Failure(ErrorCode.FOCA0006, "it has too many digits");
    }

    private static Mantissa Scan(ReadOnlySpan<byte> text)
    {
        var start = text is [(byte)'+' or (byte)'-', ..] ? 1 : 0;
        var point = -1;
        var end = start;
        long digits = 0;
        for (; end < text.Length; end++)
        {
            var digit = (uint)(text[end] - '0');
            if (digit <= 9)
                digits = (digits * 10) + digit;
            else if (text[end] == '.' && point < 0)
                point = end;
            else
                break;
        }

        return point < 0
            ? new Mantissa(digits, end - start, 0, end, HasPoint: false)
            : new Mantissa(digits, end - start - 1, end - point - 1, end, HasPoint: true);
    }

    private static bool IsExponent(ReadOnlySpan<byte> text) =>
        text[0] is (byte)'e' or (byte)'E'
        && Scan(text[1..]) is { Count: > 0, HasPoint: false } exponent && exponent.Length == text.Length - 1;

    private static bool TryParseSpecial(ReadOnlySpan<byte> text, out double value)
    {
        value = text.SequenceEqual("INF"u8) ? double.PositiveInfinity
            : text.SequenceEqual("-INF"u8) ? double.NegativeInfinity
            : double.NaN;
        return !double.IsNaN(value) || text.SequenceEqual("NaN"u8);
    }

    private static BigInteger AllDigits(ReadOnlySpan<byte> text) => BigInteger.Parse(
        Encoding.ASCII.GetString(text).Replace(".", ""), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);

    /// <summary>The sign, digits and point that a text starts with.</summary>
    /// <param name="Digits">The value of the digits, if there are few enough.</param>
    /// <param name="Count">How many digits there are.</param>
    /// <param name="Scale">How many of them follow the point.</param>
    /// <param name="Length">How many bytes were read.</param>
    /// <param name="HasPoint">Whether there is a point.</param>
    private readonly record struct Mantissa(long Digits, int Count, int Scale, int Length, bool HasPoint);
}

using System.Globalization;
using System.Numerics;

namespace Xylem.Functions;

/// <summary>A format token and its modifier, as fn:format-integer and the components of dates have them.</summary>
/// <param name="Token">The primary format token.</param>
/// <param name="Digits">The token as a digit pattern, if it is one.</param>
/// <param name="IsOrdinal">Whether to write "1st" and "first".</param>
internal sealed record IntegerPicture(string Token, DigitPattern? Digits, bool IsOrdinal)
{
    public static IntegerPicture Parse(string picture)
    {
        var semicolon = picture.LastIndexOf(';');
        var (token, modifier) = semicolon < 0 ? (picture, "") : (picture[..semicolon], picture[(semicolon + 1)..]);
        if (token.Length == 0)
            throw ErrorCode.FODF1310.Error($"the picture {Errors.Quote(picture)} has no format token");
        if (!IsModifier(modifier))
            throw ErrorCode.FODF1310.Error($"{Errors.Quote(modifier)} is not a format modifier, such as o or t");
        return new IntegerPicture(token, DigitPattern.Parse(token, ErrorCode.FODF1310), modifier.StartsWith('o'));
    }

    /// <summary>Formats a number. Digits are padded with zeros, and other numerals with spaces.</summary>
    public string Format(BigInteger value, int minimumWidth = 0)
    {
        if (value.Sign < 0)
            return $"-{Format(-value, minimumWidth)}";
        if (Digits is null && value <= long.MaxValue && Numbering.Format(Token, (long)value, IsOrdinal) is { } numeral)
            return numeral.PadRight(minimumWidth);

        var digits = (Digits ?? DigitPattern.Plain).Format(value.ToString(CultureInfo.InvariantCulture), minimumWidth);
        return IsOrdinal ? digits + English.OrdinalSuffix((int)(value % 100)) : digits;
    }

    private static bool IsModifier(ReadOnlySpan<char> text) =>
        (text is [.., 'a' or 't'] ? text[..^1] : text) is [] or ['c' or 'o'] or ['c' or 'o', '(', _, .., ')'];
}

using System.Globalization;
using System.Numerics;
using System.Text;
using Xylem.Functions;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>How xsl:number writes each number, apart from its format token.</summary>
/// <param name="Separator">Stands between groups of digits.</param>
/// <param name="GroupSize">The digits in a group, or 0 for no groups.</param>
/// <param name="IsOrdinal">Whether to write "1st" and "first".</param>
internal readonly record struct NumeralStyle(string Separator, int GroupSize, bool IsOrdinal)
{
    /// <summary>Checks the effective values of the attributes. Words are English in every language.</summary>
    public static NumeralStyle Of(string? separator, string? size, string? ordinal, string? language, string? letters)
    {
        if (language is { Length: > 0 } && !Casting.TryCast(Item.String(language), BuiltInTypes.Language, null, out _))
            throw Invalid("lang", "a language code", language);
        if (letters is not null && XmlChars.Trim(letters) is not ("alphabetic" or "traditional"))
            throw Invalid("letter-value", "alphabetic or traditional", letters);

        var digits = size is null ? 0
            : Casting.TryCast(Item.String(size), BuiltInTypes.Integer, null, out var number)
                ? (int)Math.Clamp(number.Single.AsSaturatedLong, 0, int.MaxValue)
            : throw Invalid("grouping-size", "an integer", size);
        var isOrdinal = ordinal is { Length: > 0 } && XslAttribute.BooleanOf(ordinal) != false;
        return new(separator ?? "", digits, isOrdinal);
    }

    public static XylemException Invalid(string attribute, string expected, string value) => ErrorCode.XTDE0030.Error(
        $"the attribute {attribute} of xsl:number must be {expected}, not {Errors.Quote(value)}");

    public string Format(BigInteger value, string token)
    {
        if (value.Sign < 0)
            return $"-{Format(-value, token)}";

        var (zero, width) = DigitsOf(token);
        return width == 0 && value <= long.MaxValue && Numbering.Format(token, (long)value, IsOrdinal) is { } numeral
            ? numeral
            : Digits(value, zero, width) + (IsOrdinal ? English.OrdinalSuffix((int)(value % 100)) : "");
    }

    /// <summary>The zero and the length of a token of decimal digits; another token has the length 0.</summary>
    private static (int Zero, int Width) DigitsOf(string token)
    {
        var (zero, width) = (0, 0);
        foreach (var rune in token.EnumerateRunes())
        {
            var own = rune.Value - (int)Rune.GetNumericValue(rune);
            if (!Rune.IsDigit(rune) || (width++ > 0 && own != zero))
                return ('0', 0);
            zero = own;
        }

        return (zero, width);
    }

    private string Digits(BigInteger value, int zero, int width)
    {
        var digits = value.ToString(CultureInfo.InvariantCulture).PadLeft(width, '0');
        if (zero == '0' && GroupSize == 0)
            return digits;

        var text = new StringBuilder();
        for (var i = 0; i < digits.Length; i++)
        {
            if (i > 0 && GroupSize > 0 && (digits.Length - i) % GroupSize == 0)
                text.Append(Separator);
            Grouping.AppendDigits(text, digits.AsSpan(i, 1), zero);
        }

        return text.ToString();
    }
}

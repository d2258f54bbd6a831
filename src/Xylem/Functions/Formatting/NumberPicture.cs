using System.Globalization;
using System.Numerics;
using System.Text;
using Xylem.Model;

namespace Xylem.Functions;

/// <summary>The picture of fn:format-number, and the formatting phase of F&amp;O 4.7.5.</summary>
internal sealed class NumberPicture
{
    private readonly DecimalFormat format;
    private readonly SubPicture positive;
    private readonly SubPicture negative;

    public NumberPicture(string picture, DecimalFormat format)
    {
        var parts = picture.Split(char.ConvertFromUtf32(format.PatternSeparator));
        if (parts.Length > 2)
            throw ErrorCode.FODF1310.Error($"the picture {Errors.Quote(picture)} has more than two sub-pictures");

        this.format = format;
        positive = new SubPictureParser(parts[0], format).Parse();
        negative = parts.Length == 2
            ? new SubPictureParser(parts[1], format).Parse()
            : positive with { Prefix = char.ConvertFromUtf32(format.MinusSign) + positive.Prefix };
    }

    public string Format(Item number)
    {
        if (Numbers.IsNaN(number))
            return format.NaN;

        var isFloatingPoint = number.Kind >= ItemKind.Float;
        var picture =
            (isFloatingPoint ? double.IsNegative(number.AsDouble) : Numbers.Sign(number) < 0) ? negative : positive;
        var text = new StringBuilder(picture.Prefix);
        var adjusted = picture.Multiplier == 1 ? number : Multiply(number, picture.Multiplier);
        if (isFloatingPoint && double.IsInfinity(adjusted.AsDouble))
            text.Append(format.Infinity);
        else
            AppendNumber(text, BigDecimal.AsPrinted(adjusted), picture);
        return text.Append(picture.Suffix).ToString();
    }

    private static Item Multiply(Item number, int multiplier) => number.Kind switch
    {
        ItemKind.Double => Item.Double(number.AsDouble * multiplier),
        ItemKind.Float => Item.Float((float)number.AsDouble * multiplier),
        _ => Decimals.Apply(ArithmeticOperator.Multiply, number, Item.Integer(multiplier)),
    };

    private void AppendNumber(StringBuilder text, BigDecimal value, SubPicture picture)
    {
        if (picture.MinimumExponentSize == 0)
        {
            AppendMantissa(text, value, picture);
            return;
        }

        var exponent = value.Digits.IsZero ? 0 : value.Order - picture.ScalingFactor;
        AppendMantissa(text, value.Shift(-exponent), picture);
        Grouping.AppendCodePoint(text, format.ExponentSeparator);
        if (exponent < 0)
            Grouping.AppendCodePoint(text, format.MinusSign);
        var digits = Math.Abs(exponent).ToString(CultureInfo.InvariantCulture);
        Grouping.AppendDigits(text, digits.PadLeft(picture.MinimumExponentSize, '0'), format.ZeroDigit);
    }

    private void AppendMantissa(StringBuilder text, BigDecimal value, SubPicture picture)
    {
        var rounded = value.Round(picture.MaximumFractionSize, RoundingMode.HalfToEven);
        var digits = BigInteger.Abs(rounded.Digits).ToString(CultureInfo.InvariantCulture).PadLeft(rounded.Scale, '0');
        var whole = digits[..^rounded.Scale].TrimStart('0').PadLeft(picture.MinimumIntegerSize, '0');
        var fraction = digits[^rounded.Scale..].TrimEnd('0').PadRight(picture.MinimumFractionSize, '0');

        picture.IntegerGrouping.AppendInteger(text, whole, format.ZeroDigit);
        if (fraction.Length > 0)
            Grouping.AppendCodePoint(text, format.DecimalSeparator);
        picture.FractionGrouping.AppendFraction(text, fraction, format.ZeroDigit);
    }
}

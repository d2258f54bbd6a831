using System.Numerics;

namespace Xylem.Model;

internal enum RoundingMode { Truncate, Floor, Ceiling, HalfToCeiling, HalfToEven }

/// <summary>Rounds numbers of any type. The result has the primitive type of the number, or xs:integer.</summary>
internal static class Rounding
{
    /// <summary>Rounds to an integral value.</summary>
    public static Item Round(Item number, RoundingMode mode) => number.Reference switch
    {
        IntegerTag => Item.Integer(number.Bits),
        DecimalTag tag => new SmallDecimal(number.Bits, tag.Scale).Round(0, mode).ToItem(),
        DoubleTag => Item.Double(Round(number.AsDouble, mode)),
        FloatTag => Item.Float((float)Round(number.AsDouble, mode)),
        _ => OfKind(number.Kind, BigDecimal.Of(number).Round(0, mode)),
    };

    /// <summary>Rounds to the nearest multiple of 10^-precision; the mode settles ties.</summary>
    public static Item ToNearest(Item number, long precision, RoundingMode mode)
    {
        if (precision == 0)
            return Round(number, mode);

        var places = (int)Math.Clamp(precision, -2 * Integers.MostDigits, 2 * Integers.MostDigits);
        return number.Reference switch
        {
            IntegerTag when places > 0 => Item.Integer(number.Bits),
            DecimalTag tag when places > 0 => new SmallDecimal(number.Bits, tag.Scale).Round(places, mode).ToItem(),
            DoubleTag => Item.Double(ToNearest(number.AsDouble, places, mode)),
            FloatTag => Item.Float((float)ToNearest(number.AsDouble, places, mode)),
            _ => OfKind(number.Kind, ToNearest(BigDecimal.Of(number), places, mode)),
        };
    }

    public static double Round(double value, RoundingMode mode) => mode switch
    {
        RoundingMode.Truncate => Math.Truncate(value),
        RoundingMode.Floor => Math.Floor(value),
        RoundingMode.Ceiling => Math.Ceiling(value),
        RoundingMode.HalfToEven => Math.Round(value),

        // Adding a half first would round twice.
        _ => value - Math.Floor(value) >= 0.5 ? Math.Ceiling(value) : Math.Floor(value),
    };

    /// <summary>Divides by a positive number and rounds the quotient.</summary>
    public static long Divide(long dividend, long divisor, RoundingMode mode)
    {
        var (quotient, remainder) = Math.DivRem(dividend, divisor);
        var lost = Math.Abs(remainder);
        return lost != 0 && GoesAwayFromZero(mode, dividend < 0, lost.CompareTo(divisor - lost), (quotient & 1) != 0)
            ? quotient + Math.Sign(dividend)
            : quotient;
    }

    public static BigInteger Divide(BigInteger dividend, BigInteger divisor, RoundingMode mode)
    {
        var quotient = BigInteger.DivRem(dividend, divisor, out var remainder);
        if (remainder.IsZero)
            return quotient;

        var sign = dividend.Sign * divisor.Sign;
        var half = (BigInteger.Abs(remainder) << 1).CompareTo(BigInteger.Abs(divisor));
        return GoesAwayFromZero(mode, sign < 0, half, !quotient.IsEven) ? quotient + sign : quotient;
    }

    /// <summary>Tells whether an inexact quotient that was truncated must grow by one.</summary>
    /// <param name="mode">The mode.</param>
    /// <param name="isNegative">Whether the exact quotient is negative.</param>
    /// <param name="half">How the fraction that was lost compares with a half.</param>
    /// <param name="isOdd">Whether the truncated quotient is odd.</param>
    public static bool GoesAwayFromZero(RoundingMode mode, bool isNegative, int half, bool isOdd) => mode switch
    {
        RoundingMode.Truncate => false,
        RoundingMode.Floor => isNegative,
        RoundingMode.Ceiling => !isNegative,
        RoundingMode.HalfToCeiling => half > 0 || (half == 0 && !isNegative),
        _ => half > 0 || (half == 0 && isOdd),
    };

    private static Item OfKind(ItemKind kind, BigDecimal value) =>
        kind == ItemKind.Integer ? Item.Integer(value.Digits) : value.ToItem();

    private static BigDecimal ToNearest(BigDecimal value, int places, RoundingMode mode) =>
        places < 0 && (value.Digits.IsZero || -places > value.Order) ? default : value.Round(places, mode);

    private static double ToNearest(double value, int places, RoundingMode mode)
    {
        if (value == 0 || !double.IsFinite(value))
            return value;

        if (places is > 0 and <= DecimalTag.LargestScale)
        {
            // Below 10^12 the product is off by less than 10^-4, which matters only near a tie.
            double factor = SmallDecimal.PowersOfTen[places];
            var scaled = value * factor;
            var nearest = Math.Round(scaled);
            if (Math.Abs(scaled) < 1e12 && Math.Abs(scaled - nearest) < 0.499)
                return nearest / factor;
        }

        return Math.CopySign(ToNearest(BigDecimal.Of(Item.Double(value)), places, mode).ToDouble(), value);
    }
}

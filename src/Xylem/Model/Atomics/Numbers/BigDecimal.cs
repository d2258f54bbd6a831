using System.Globalization;
using System.Numerics;

namespace Xylem.Model;

/// <summary>A decimal of any size: <c>Digits × 10^-Scale</c>, where the scale is not negative.</summary>
internal readonly struct BigDecimal
{
    /// <summary>A quotient keeps at least so many fractional digits, and so many significant ones.</summary>
    public const int DivisionPrecision = 18;

    private const double Log10Of2 = 0.3010299956639812;

    /// <param name="digits">The digits.</param>
    /// <param name="scale">How many of them follow the point; if negative, how many zeros follow them.</param>
    public BigDecimal(BigInteger digits, int scale)
    {
        Digits = scale < 0 ? digits * PowerOfTen(-scale) : digits;
        Scale = Math.Max(scale, 0);
    }

    public BigInteger Digits { get; }

    public int Scale { get; }

    /// <summary>The n for which a magnitude other than zero is at least 10^(n-1) and below 10^n.</summary>
    public int Order => CountDigits(Digits) - Scale;

    /// <summary>The exact value of a finite number of any type.</summary>
    public static BigDecimal Of(Item number) => number.Reference switch
    {
        DecimalTag tag => new BigDecimal(number.Bits, tag.Scale),
        Boxed<BigDecimal> boxed => boxed.Value,
        DoubleTag or FloatTag => Exactly(number.AsDouble),
        _ => new BigDecimal(number.AsBigInteger, 0),
    };

    /// <summary>The value that a finite number prints as, which for 0.1e0 is not its exact value.</summary>
    public static BigDecimal AsPrinted(Item number)
    {
        if (number.Kind <= ItemKind.Decimal)
            return Of(number);

        var (digits, scale) = FloatingPointText.Shortest(number);
        return new BigDecimal(digits, scale);
    }

    public static BigInteger PowerOfTen(int exponent) =>
        exponent <= DecimalTag.LargestScale ? SmallDecimal.PowersOfTen[exponent] : BigInteger.Pow(10, exponent);

    /// <summary>The xs:decimal, which is boxed only if it has to be.</summary>
    public Item ToItem()
    {
        var value = WithoutTrailingZeros();
        if (value.Scale <= DecimalTag.LargestScale && value.Digits.GetBitLength() < 64)
            return new SmallDecimal((long)value.Digits, value.Scale).ToItem();

        Integers.Limit(value.Digits);
        return value.Scale <= Integers.MostDigits ? Item.Box(BuiltInTypes.Decimal, value) : throw Integers.TooLong();
    }

    public Item Apply(ArithmeticOperator op, BigDecimal other)
    {
        if (op == ArithmeticOperator.Multiply)
            return new BigDecimal(Digits * other.Digits, Scale + other.Scale).ToItem();
        if (op >= ArithmeticOperator.Divide && other.Digits.IsZero)
            throw Arithmetic.DivisionByZero();
        if (op == ArithmeticOperator.Divide)
            return Divide(other).ToItem();

        var scale = Math.Max(Scale, other.Scale);
        var (left, right) = (DigitsAt(scale), other.DigitsAt(scale));
        return op switch
        {
            ArithmeticOperator.Add => new BigDecimal(left + right, scale).ToItem(),
            ArithmeticOperator.Subtract => new BigDecimal(left - right, scale).ToItem(),
            ArithmeticOperator.IntegerDivide => Item.Integer(Integers.Limit(left / right)),
            _ => new BigDecimal(left % right, scale).ToItem(),
        };
    }

    /// <summary>Divides by a value other than zero, and rounds half to even.</summary>
    public BigDecimal Divide(BigDecimal divisor)
    {
        if (Digits.IsZero)
            return this;

        var scale = Math.Max(Math.Max(DivisionPrecision, Scale), DivisionPrecision - QuotientOrder(divisor));
        var digits = Rounding.Divide(DigitsAt(scale + divisor.Scale), divisor.Digits, RoundingMode.HalfToEven);
        return new BigDecimal(digits, scale);
    }

    public int CompareTo(BigDecimal other)
    {
        var scale = Math.Max(Scale, other.Scale);
        return DigitsAt(scale).CompareTo(other.DigitsAt(scale));
    }

    /// <summary>Rounds to a multiple of 10^-precision. The work grows with the digits dropped.</summary>
    public BigDecimal Round(int precision, RoundingMode mode) => precision >= Scale
        ? this
        : new BigDecimal(Rounding.Divide(Digits, PowerOfTen(Scale - precision), mode), precision);

    /// <summary>Multiplies by a power of ten.</summary>
    public BigDecimal Shift(int exponent) => new(Digits, Scale - exponent);

    // Converting a BigInteger truncates, where parsing rounds to the nearest.
    public double ToDouble() => double.Parse(ToString(), NumberStyles.Float, CultureInfo.InvariantCulture);

    public override string ToString() => Decimals.Format(Digits.ToString(CultureInfo.InvariantCulture), Scale);

    private static BigDecimal Exactly(double value)
    {
        if (value == 0)
            return default;

        var exponent = Math.ILogB(value) - 52;
        var mantissa = (long)Math.ScaleB(value, -exponent);
        var zeros = BitOperations.TrailingZeroCount(mantissa);
        (mantissa, exponent) = (mantissa >> zeros, exponent + zeros);
        return exponent >= 0
            ? new BigDecimal(new BigInteger(mantissa) << exponent, 0)
            : new BigDecimal(mantissa * BigInteger.Pow(5, -exponent), -exponent);
    }

    private static int CountDigits(BigInteger value)
    {
        var magnitude = BigInteger.Abs(value);
        var atLeast = (int)((magnitude.GetBitLength() - 1) * Log10Of2) + 1;
        return magnitude >= PowerOfTen(atLeast) ? atLeast + 1 : atLeast;
    }

    private int QuotientOrder(BigDecimal divisor)
    {
        var difference = Order - divisor.Order;
        var aligned = new BigDecimal(BigInteger.Abs(divisor.Digits), divisor.Scale - difference);
        return new BigDecimal(BigInteger.Abs(Digits), Scale).CompareTo(aligned) >= 0 ? difference + 1 : difference;
    }

    private BigInteger DigitsAt(int scale) => scale == Scale ? Digits : Digits * PowerOfTen(scale - Scale);

    private BigDecimal WithoutTrailingZeros()
    {
        if (Digits.IsZero)
            return default;

        // Each factor of ten has a factor of two, and those are cheap to count.
        var most = Math.Min(Scale, (int)BigInteger.TrailingZeroCount(Digits));
        if (most == 0 || !(Digits % 10).IsZero)
            return this;

        var (digits, scale) = (Digits, Scale);
        for (var step = 1 << BitOperations.Log2((uint)most); step > 0; step /= 2)
        {
            if (step <= scale && BigInteger.DivRem(digits, PowerOfTen(step)) is (var quotient, { IsZero: true }))
                (digits, scale) = (quotient, scale - step);
        }

        return new BigDecimal(digits, scale);
    }
}

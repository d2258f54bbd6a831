using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>
/// A decimal that fits in an item: <c>Digits × 10^-Scale</c>, perhaps with trailing zeros. An operation gives absent
/// if its result needs a <see cref="BigDecimal"/>.
/// </summary>
internal readonly struct SmallDecimal(long digits, int scale)
{
    public long Digits { get; } = digits;

    public int Scale { get; } = scale;

    public static ReadOnlySpan<long> PowersOfTen =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000,
        100_000_000_000, 1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000,
        10_000_000_000_000_000, 100_000_000_000_000_000, 1_000_000_000_000_000_000,
    ];

    /// <summary>Reads an integer or a decimal that is not boxed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryGet(Item number, out SmallDecimal value)
    {
        var tag = number.Reference as DecimalTag;
        value = new SmallDecimal(number.Bits, tag?.Scale ?? 0);
        return tag is not null || number.IsLong;
    }

    public Item ToItem() => new(DecimalTag.For(Scale), Digits);

    public Item Apply(ArithmeticOperator op, SmallDecimal other)
    {
        if (op == ArithmeticOperator.Multiply)
            return Multiply(other);
        if (op == ArithmeticOperator.Divide)
            return Divide(other);
        if (!TryAlign(other, out var left, out var right, out var scale))
            return Item.Absent;

        return op switch
        {
            ArithmeticOperator.Add when Integers.TryAdd(left, right, out var sum) => Of(sum, scale),
            ArithmeticOperator.Subtract when Integers.TrySubtract(left, right, out var rest) => Of(rest, scale),
            ArithmeticOperator.IntegerDivide => Integers.Apply(op, left, right),
            ArithmeticOperator.Modulus => Of(Integers.Apply(op, left, right).Bits, scale),
            _ => Item.Absent,
        };
    }

    public int CompareTo(SmallDecimal other) => TryAlign(other, out var left, out var right, out _)
        ? left.CompareTo(right)
        : Math.BigMul(Digits, PowersOfTen[other.Scale]).CompareTo(Math.BigMul(other.Digits, PowersOfTen[Scale]));

    /// <summary>Rounds to a number of fractional digits that is not negative.</summary>
    public SmallDecimal Round(int precision, RoundingMode mode) => precision >= Scale
        ? this
        : new SmallDecimal(Rounding.Divide(Digits, PowersOfTen[Scale - precision], mode), precision);

    // Where both operands are exact, the quotient is rounded only once.
    public double ToDouble() => Digits is >= -FloatingPoint.LargestExactInteger and <= FloatingPoint.LargestExactInteger
        ? Scale == 0 ? Digits : Digits / (double)PowersOfTen[Scale]
        : ToDoubleByText();

    private double ToDoubleByText()
    {
        Span<char> text = stackalloc char[32];
        text.TryWrite(CultureInfo.InvariantCulture, $"{Digits}E-{Scale}", out var length);
        return double.Parse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    private static Item Of(long digits, int scale) => new SmallDecimal(digits, scale).ToItem();

    private static UInt128 Magnitude(long value) => value < 0 ? (ulong)-value : (ulong)value;

    /// <summary>Drops trailing zeros from a wide result, which may then fit.</summary>
    private static Item Narrow(UInt128 magnitude, int scale, bool isNegative)
    {
        for (var step = 16; step > 0; step /= 2)
        {
            if (step > scale || UInt128.TrailingZeroCount(magnitude) < (uint)step)
                continue;

            var (quotient, remainder) = UInt128.DivRem(magnitude, (ulong)PowersOfTen[step]);
            if (remainder == 0)
                (magnitude, scale) = (quotient, scale - step);
        }

        return magnitude <= long.MaxValue && scale <= DecimalTag.LargestScale
            ? Of(isNegative ? -(long)magnitude : (long)magnitude, scale)
            : new BigDecimal(isNegative ? -(BigInteger)magnitude : magnitude, scale).ToItem();
    }

    private Item Multiply(SmallDecimal other)
    {
        var scale = Scale + other.Scale;
        return scale <= DecimalTag.LargestScale && Integers.TryMultiply(Digits, other.Digits, out var product)
            ? Of(product, scale)
            : Narrow(Magnitude(Digits) * Magnitude(other.Digits), scale, (Digits ^ other.Digits) < 0);
    }

    private Item Divide(SmallDecimal other)
    {
        const int Precision = BigDecimal.DivisionPrecision;
        if (other.Digits == 0)
            throw Arithmetic.DivisionByZero();
        if (other.Scale > Scale)
        {
            return TryAlign(other, out var left, out _, out var scale)
                ? new SmallDecimal(left, scale).Divide(other)
                : Item.Absent;
        }

        if (other.Digits > 0 && Digits % other.Digits == 0)
            return Of(Digits / other.Digits, Scale - other.Scale);

        var divisor = Magnitude(other.Digits);
        var dividend = Magnitude(Digits) * (ulong)PowersOfTen[Precision - Scale + other.Scale];
        var (quotient, remainder) = UInt128.DivRem(dividend, divisor);
        if (remainder != 0 && quotient < (ulong)PowersOfTen[Precision - 1])
            return Item.Absent;

        var half = (remainder << 1).CompareTo(divisor);
        if (Rounding.GoesAwayFromZero(RoundingMode.HalfToEven, isNegative: false, half, UInt128.IsOddInteger(quotient)))
            quotient++;
        return Narrow(quotient, Precision, (Digits ^ other.Digits) < 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAlign(SmallDecimal other, out long left, out long right, out int scale)
    {
        (left, right, scale) = (Digits, other.Digits, Math.Max(Scale, other.Scale));
        return Scale == other.Scale || (Scale < other.Scale
            ? Integers.TryMultiply(Digits, PowersOfTen[other.Scale - Scale], out left)
            : Integers.TryMultiply(other.Digits, PowersOfTen[Scale - other.Scale], out right));
    }
}

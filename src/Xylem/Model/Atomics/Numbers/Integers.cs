using System.Numerics;
using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>Arithmetic on xs:integer, which overflows from 64 bits into <see cref="BigInteger"/>.</summary>
internal static class Integers
{
    /// <summary>The most digits in an integer or a decimal. It bounds the time that one operation can take.</summary>
    public const int MostDigits = 1_000_000;

    // Enough for every number of MostDigits digits.
    private const long MostBits = 3_321_929;

    public static Item Apply(ArithmeticOperator op, long left, long right) => op switch
    {
        ArithmeticOperator.Add => Add(left, right),
        ArithmeticOperator.Subtract => Subtract(left, right),
        ArithmeticOperator.Multiply => Multiply(left, right),
        _ when right == 0 => throw Arithmetic.DivisionByZero(),
        ArithmeticOperator.Divide => Decimals.Apply(op, Item.Integer(left), Item.Integer(right)),

        // The processor traps on the least long divided by -1.
        ArithmeticOperator.IntegerDivide => right == -1 ? Subtract(0, left) : Item.Integer(left / right),
        _ => Item.Integer(right == -1 ? 0 : left % right),
    };

    public static Item Apply(ArithmeticOperator op, BigInteger left, BigInteger right) => op switch
    {
        ArithmeticOperator.Add => Item.Integer(Limit(left + right)),
        ArithmeticOperator.Subtract => Item.Integer(Limit(left - right)),
        ArithmeticOperator.Multiply => Item.Integer(Limit(left * right)),
        _ when right.IsZero => throw Arithmetic.DivisionByZero(),
        ArithmeticOperator.Divide => new BigDecimal(left, 0).Divide(new BigDecimal(right, 0)).ToItem(),
        ArithmeticOperator.IntegerDivide => Item.Integer(left / right),
        _ => Item.Integer(left % right),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Item Add(long left, long right) =>
        TryAdd(left, right, out var sum) ? Item.Integer(sum) : Overflow(ArithmeticOperator.Add, left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Item Subtract(long left, long right) => TrySubtract(left, right, out var difference)
        ? Item.Integer(difference)
        : Overflow(ArithmeticOperator.Subtract, left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Item Multiply(long left, long right) => TryMultiply(left, right, out var product)
        ? Item.Integer(product)
        : Overflow(ArithmeticOperator.Multiply, left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAdd(long left, long right, out long sum)
    {
        sum = left + right;
        return ((left ^ sum) & (right ^ sum)) >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySubtract(long left, long right, out long difference)
    {
        difference = left - right;
        return ((left ^ right) & (left ^ difference)) >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryMultiply(long left, long right, out long product) =>
        Math.BigMul(left, right, out product) == product >> 63;

    /// <summary>The quotient rounded down, and so a remainder that is not negative, for a positive divisor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (long Quotient, long Remainder) FloorDivide(long dividend, long divisor)
    {
        var quotient = dividend / divisor;
        var remainder = dividend - (quotient * divisor);
        return remainder < 0 ? (quotient - 1, remainder + divisor) : (quotient, remainder);
    }

    /// <summary>Refuses a result that has too many digits.</summary>
    public static BigInteger Limit(BigInteger value) => value.GetBitLength() <= MostBits ? value : throw TooLong();

    public static XylemException TooLong() => ErrorCode.FOAR0002.Error("the result has more than a million digits");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Item Overflow(ArithmeticOperator op, long left, long right) =>
        Apply(op, new BigInteger(left), new BigInteger(right));
}

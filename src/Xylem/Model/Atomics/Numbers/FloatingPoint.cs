using System.Numerics;

namespace Xylem.Model;

/// <summary>Arithmetic on xs:double and xs:float.</summary>
internal static class FloatingPoint
{
    /// <summary>2^53: every integer up to this one is a double.</summary>
    public const long LargestExactInteger = 1L << 53;

    public static Item Apply(ArithmeticOperator op, double left, double right) => op switch
    {
        ArithmeticOperator.Add => Item.Double(left + right),
        ArithmeticOperator.Subtract => Item.Double(left - right),
        ArithmeticOperator.Multiply => Item.Double(left * right),
        ArithmeticOperator.Divide => Item.Double(left / right),
        ArithmeticOperator.IntegerDivide => IntegerQuotient(left / right, right),
        _ => Item.Double(left % right),
    };

    public static Item Apply(ArithmeticOperator op, float left, float right) => op switch
    {
        ArithmeticOperator.Add => Item.Float(left + right),
        ArithmeticOperator.Subtract => Item.Float(left - right),
        ArithmeticOperator.Multiply => Item.Float(left * right),
        ArithmeticOperator.Divide => Item.Float(left / right),
        ArithmeticOperator.IntegerDivide => IntegerQuotient(left / right, right),
        _ => Item.Float(left % right),
    };

    /// <summary>The xs:integer that is left of a finite number without its fraction.</summary>
    public static Item Truncate(double value) =>
        Math.Abs(value) < long.MaxValue ? Item.Integer((long)value) : Item.Integer(new BigInteger(value));

    private static Item IntegerQuotient(double quotient, double divisor) =>
        divisor == 0 ? throw Arithmetic.DivisionByZero()
        : double.IsFinite(quotient) ? Truncate(quotient)
        : throw ErrorCode.FOAR0002.Error("the quotient of idiv is infinite or NaN, and so not an integer");
}

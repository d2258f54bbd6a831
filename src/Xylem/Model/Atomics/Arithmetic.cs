using System.Runtime.CompilerServices;

namespace Xylem.Model;

internal enum ArithmeticOperator { Add, Subtract, Multiply, Divide, IntegerDivide, Modulus }

/// <summary>The arithmetic operators, dispatched on the types of their operands.</summary>
internal static class Arithmetic
{
    /// <summary>The operator mapping for two atomic values; an untyped one counts as xs:double.</summary>
    public static Item Apply(ArithmeticOperator op, Item left, Item right, IImplicitTimezone timezone)
    {
        if (left.IsLong && right.IsLong)
            return Integers.Apply(op, left.Bits, right.Bits);
        if (SmallDecimal.TryGet(left, out _) && SmallDecimal.TryGet(right, out _))
            return Decimals.Apply(op, left, right);

        left = Operand(left);
        right = Operand(right);
        var (leftKind, rightKind) = (left.Kind, right.Kind);
        if (!leftKind.IsNumeric || !rightKind.IsNumeric)
        {
            return TimeArithmetic.Apply(op, left, right, timezone) is { IsPresent: true } result
                ? result
                : throw Undefined(op, left, right);
        }

        return Numbers.Promoted(leftKind, rightKind) switch
        {
            ItemKind.Integer => ApplyToLargeIntegers(op, left, right),
            ItemKind.Decimal => Decimals.Apply(op, left, right),
            ItemKind.Float => FloatingPoint.Apply(op, Numbers.ToFloat(left), Numbers.ToFloat(right)),
            _ => FloatingPoint.Apply(op, Numbers.ToDouble(left), Numbers.ToDouble(right)),
        };
    }

    public static Item Negate(Item value)
    {
        value = UnaryOperand(value, '-');
        return value.Kind switch
        {
            ItemKind.Integer => value.IsLong ? Integers.Subtract(0, value.Bits) : Item.Integer(-value.AsBigInteger),
            ItemKind.Decimal => Decimals.Apply(ArithmeticOperator.Subtract, Item.Integer(0), value),
            ItemKind.Float => Item.Float(-(float)value.AsDouble),
            _ => Item.Double(-value.AsDouble),
        };
    }

    public static Item UnaryPlus(Item value) => Numbers.Plain(UnaryOperand(value, '+'));

    public static XylemException DivisionByZero() => ErrorCode.FOAR0001.Error("division by zero");

    // Inlined, its temporaries would have to be cleared for every operation.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Item ApplyToLargeIntegers(ArithmeticOperator op, Item left, Item right) =>
        Integers.Apply(op, left.AsBigInteger, right.AsBigInteger);

    private static Item Operand(Item value) =>
        value.Kind == ItemKind.UntypedAtomic ? Item.Double(Casting.ToDouble(value)) : value;

    private static Item UnaryOperand(Item value, char sign) => Operand(value) is { Kind.IsNumeric: true } number
        ? number
        : throw ErrorCode.XPTY0004.Error($"unary {sign} needs a number, not {Describe.Item(value)}");

    private static XylemException Undefined(ArithmeticOperator op, Item left, Item right)
    {
        var symbol = op switch
        {
            ArithmeticOperator.Add => "+",
            ArithmeticOperator.Subtract => "-",
            ArithmeticOperator.Multiply => "*",
            ArithmeticOperator.Divide => "div",
            ArithmeticOperator.IntegerDivide => "idiv",
            _ => "mod",
        };
        return ErrorCode.XPTY0004.Error(
            $"the operator {symbol} is not defined for {Describe.Item(left)} and {Describe.Item(right)}");
    }
}

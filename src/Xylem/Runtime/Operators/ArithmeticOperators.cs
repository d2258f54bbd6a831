using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

internal sealed class CalculationOperator(Calculation plan, Operator left, Operator right) : ItemOperator
{
    private readonly ArithmeticOperator op = plan.Operator;

    /// <summary>Integer arithmetic, unless the result is no integer, overflows or is an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryApply(ArithmeticOperator op, long x, long y, out long result)
    {
        switch (op)
        {
            case ArithmeticOperator.Add:
                result = x + y;
                return ((x ^ result) & (y ^ result)) >= 0;
            case ArithmeticOperator.Subtract:
                result = x - y;
                return ((x ^ y) & (x ^ result)) >= 0;
            case ArithmeticOperator.Multiply:
                result = x * y;
                return (x == (int)x && y == (int)y) || Math.BigMul(x, y, out _) == result >> 63;
            case ArithmeticOperator.IntegerDivide when y is not (0 or -1):
                result = x / y;
                return true;
            case ArithmeticOperator.Modulus when y is not (0 or -1):
                result = x % y;
                return true;
            default:
                result = 0;
                return false;
        }
    }

    /// <summary>Applies an integer mode to a result.</summary>
    public static Item Fit(Item result, IntegerMode mode) =>
        mode == IntegerMode.ArbitraryPrecision || result.IsLong || result.Kind != ItemKind.Integer ? result
        : mode == IntegerMode.LimitedPrecision ? Item.Integer(long.CreateTruncating(result.AsBigInteger))
        : throw ErrorCode.FOAR0002.Error($"the integer {result.StringValue} does not fit in 64 bits");

    public override Item First(Frame frame)
    {
        var (x, y) = (left.First(frame), right.First(frame));
        if (x.IsLong && y.IsLong && TryApply(op, x.Bits, y.Bits, out var result))
            return Item.Integer(result);
        if (!x.IsDouble || !y.IsDouble || op > ArithmeticOperator.Divide)
            return Apply(x, y, frame.Execution);

        return Item.Double(op switch
        {
            ArithmeticOperator.Add => x.AsDouble + y.AsDouble,
            ArithmeticOperator.Subtract => x.AsDouble - y.AsDouble,
            ArithmeticOperator.Multiply => x.AsDouble * y.AsDouble,
            _ => x.AsDouble / y.AsDouble,
        });
    }

    /// <summary>The general case, for any operands.</summary>
    public Item Apply(Item x, Item y, Execution execution)
    {
        try
        {
            return x.IsAbsent || y.IsAbsent ? Item.Absent : Fit(Arithmetic.Apply(op, x, y, execution), plan.Mode);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

internal sealed class SignOperator(Sign plan, Operator operand) : ItemOperator
{
    public override Item First(Frame frame) => Apply(operand.First(frame));

    public Item Apply(Item value)
    {
        try
        {
            if (value.IsAbsent)
                return value;

            var result = plan.IsMinus ? Arithmetic.Negate(value) : Arithmetic.UnaryPlus(value);
            return CalculationOperator.Fit(result, plan.Mode);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>Recognises windows of a fixed length, whose end need not be searched for.</summary>
internal static class WindowLength
{
    /// <summary>N, if the end condition is <c>$e - $s eq N</c> or <c>$e eq $s + N</c> of the two positions.</summary>
    public static long? DistanceOf(Window window)
    {
        var (start, end) = (window.Start.Position, window.End?.Position);
        if (window.End?.When is not Comparison { Operator: ComparisonOperator.Equal } test)
            return null;

        var distance = (test.Left, test.Right) switch
        {
            (Calculation { Operator: ArithmeticOperator.Subtract } difference, var number)
                when Is(difference.Left, end) && Is(difference.Right, start) => number,
            (var position, Calculation { Operator: ArithmeticOperator.Add } sum)
                when Is(position, end) && Is(sum.Left, start) => sum.Right,
            _ => null,
        };
        return distance is Constant { Value: { IsMany: false, Single: { IsLong: true, Bits: >= 0 and < 1 << 30 } n } }
            ? n.Bits
            : null;
    }

    private static bool Is(Plan plan, Variable? variable) => plan is VariableReference use && use.Variable == variable;
}

using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>A comparison operator as the set of outcomes that satisfy it, which takes no branch to test.</summary>
internal readonly struct Outcomes(ComparisonOperator op)
{
    private const int Less = 1, Equal = 2, Greater = 4, Unordered = 8;

    private readonly int accepted = op switch
    {
        ComparisonOperator.Equal => Equal,
        ComparisonOperator.NotEqual => Less | Greater | Unordered,
        ComparisonOperator.Less => Less,
        ComparisonOperator.LessOrEqual => Less | Equal,
        ComparisonOperator.Greater => Greater,
        _ => Greater | Equal,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Include(long left, long right) =>
        ((accepted >> ((left >= right ? 1 : 0) + (left > right ? 1 : 0))) & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Include(double left, double right) =>
        (accepted & (left < right ? Less : left > right ? Greater : left == right ? Equal : Unordered)) != 0;
}

internal sealed class ValueComparisonOperator(ValueComparison plan, Operator left, Operator right) : ItemOperator
{
    private readonly Outcomes outcomes = new(plan.Operator);

    public override Item First(Frame frame)
    {
        var (x, y) = (left.First(frame), right.First(frame));
        return x.IsAbsent || y.IsAbsent ? Item.Absent : Item.Boolean(Compare(x, y, frame.Execution));
    }

    public override bool Test(Frame frame)
    {
        var (x, y) = (left.First(frame), right.First(frame));
        return x.IsLong && y.IsLong ? outcomes.Include(x.Bits, y.Bits) : Compare(x, y, frame.Execution);
    }

    /// <summary>False if an operand is absent.</summary>
    public bool Compare(Item x, Item y, Execution execution)
    {
        if (x.IsDouble && y.IsDouble)
            return outcomes.Include(x.AsDouble, y.AsDouble);

        try
        {
            return x.IsPresent && y.IsPresent && Comparisons.Value(plan.Operator, x, y, new(plan.Collation, execution));
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

internal sealed class NodeComparisonOperator(ComparisonOperator op, Operator left, Operator right) : ItemOperator
{
    private readonly Outcomes outcomes = new(op);

    public override Item First(Frame frame)
    {
        var (x, y) = (left.First(frame), right.First(frame));
        return x.IsAbsent || y.IsAbsent
            ? Item.Absent
            : Item.Boolean(outcomes.Include(DocumentOrder.Compare(x.AsNode, y.AsNode), 0));
    }
}

internal sealed class SameValueOperator(Collation collation, Operator left, Operator right) : BooleanOperator
{
    public override bool Test(Frame frame)
    {
        var (x, y) = (left.First(frame), right.First(frame));
        return x.IsAbsent || y.IsAbsent
            ? x.IsAbsent == y.IsAbsent
            : new AtomicEquality(new(collation, frame.Execution)).Equals(x, y);
    }
}

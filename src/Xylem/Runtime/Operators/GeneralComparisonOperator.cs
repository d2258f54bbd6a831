using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

internal sealed class GeneralComparisonOperator(GeneralComparison plan, Operator left, Operator right) : BooleanOperator
{
    private readonly Outcomes outcomes = new(plan.Operator);

    public override bool Test(Frame frame)
    {
        if (right is RangeOperator range && left.Laziness != Laziness.Preferred && left.Evaluate(frame) is var values)
            return Compare(values, range.ToCompareWith(values, frame), frame.Execution);
        if (left is RangeOperator leftRange && right.Evaluate(frame) is var others)
            return Compare(leftRange.ToCompareWith(others, frame), others, frame.Execution);
        if (left.Laziness != Laziness.Preferred)
            return Compare(left.Evaluate(frame), right.Evaluate(frame), frame.Execution);

        var ys = right.Evaluate(frame);
        if (ys.Count >= ValueIndex.FewestKeys && !ys.IsRange)
            return Compare(left.Evaluate(frame), ys, frame.Execution);

        for (var xs = left.Iterate(frame); xs.Next() is { IsPresent: true } x;)
        {
            if (Compare(x, ys, frame.Execution))
                return true;
        }

        return false;
    }

    public bool Compare(Sequence xs, Sequence ys, Execution execution)
    {
        if (xs.Single.IsLong && ys.Single.IsLong)
            return outcomes.Include(xs.Single.Bits, ys.Single.Bits);

        try
        {
            return xs.IsMany || ys.IsMany
                ? CompareAll(xs, ys, execution)
                : !xs.IsEmpty && !ys.IsEmpty && ComparePair(xs.Single, ys.Single, execution);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    // A number compares with a range as it does with the range's two ends and the integer in it that is nearest.
    private static Sequence Representatives(Sequence range, Sequence other)
    {
        if (!range.IsRange || other.IsMany || !other.Single.Kind.IsNumeric)
            return range;

        var (first, last) = (range[0], range[range.Count - 1]);
        var nearest = other.Single.IsLong ? other.Single.Bits : (long)Numbers.ToDouble(other.Single);
        return Sequence.Of(first, last, Item.Integer(Math.Clamp(nearest, first.Bits, last.Bits)));
    }

    private bool CompareAll(Sequence xs, Sequence ys, Execution execution)
    {
        if (xs.IsEmpty || ys.IsEmpty)
            return false;
        if (LookUp(xs, ys, execution) is { } found)
            return found;

        foreach (var x in Representatives(xs, ys))
        {
            foreach (var y in Representatives(ys, x))
            {
                execution.ThrowIfCancelled();
                if (ComparePair(x, y, execution))
                    return true;
            }
        }

        return false;
    }

    // Indexes the longer operand if the other is long too, or if it is the same as the last few times.
    private bool? LookUp(Sequence xs, Sequence ys, Execution execution)
    {
        var (keys, probes, op) = xs.Count >= ys.Count
            ? (xs, ys, plan.Operator)
            : (ys, xs, Comparison.Mirror(plan.Operator));
        if (keys.Count < ValueIndex.FewestKeys || keys.IsRange || op == ComparisonOperator.NotEqual)
            return null;

        var memory = execution.MemoryOf<Memory>(this);
        if (!memory.Keys.IsIdenticalTo(keys) || memory.Operator != op)
            (memory.Keys, memory.Operator, memory.Probes, memory.Index) = (keys, op, 0, null);
        if ((memory.Probes += probes.Count) < ValueIndex.FewestKeys)
            return null;

        if (memory.Index is null)
        {
            memory.Index = new ValueIndex(op, isGeneral: true, new(plan.Collation, execution));
            foreach (var key in keys)
                memory.Index.Add(key, 0);
        }

        return memory.Index.Find(probes) is { } hits ? hits.Count > 0 : null;
    }

    private bool ComparePair(Item x, Item y, Execution execution) =>
        x.IsLong && y.IsLong ? outcomes.Include(x.Bits, y.Bits)
        : x.IsDouble && y.IsDouble ? outcomes.Include(x.AsDouble, y.AsDouble)
        : Comparisons.General(plan.Operator, x, y, new(plan.Collation, execution), plan.Scope);

    private sealed class Memory
    {
        public Sequence Keys { get; set; }

        public ComparisonOperator Operator { get; set; }

        public long Probes { get; set; }

        public ValueIndex? Index { get; set; }
    }
}

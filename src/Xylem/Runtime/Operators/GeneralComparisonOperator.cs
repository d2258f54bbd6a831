using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

internal sealed class GeneralComparisonOperator(GeneralComparison plan, Operator left, Operator right) : BooleanOperator
{
    // Below this many items on either side, comparing every pair beats building a set.
    private const int WorthHashing = 12;

    private readonly Outcomes outcomes = new(plan.Operator);

    public override bool Test(Frame frame)
    {
        if (left.Laziness != Laziness.Preferred)
            return Compare(left.Evaluate(frame), right.Evaluate(frame), frame.Execution);

        var ys = right.Evaluate(frame);
        if (ys.Count >= WorthHashing && !ys.IsRange)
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

    private static bool AreAll(Sequence values, Func<Item, bool> test)
    {
        foreach (var value in values)
        {
            if (!test(value))
                return false;
        }

        return true;
    }

    private bool CompareAll(Sequence xs, Sequence ys, Execution execution)
    {
        if (xs.IsEmpty || ys.IsEmpty)
            return false;
        if (CanHash(xs, ys))
            return Intersect(xs, ys, execution);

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

    private bool CanHash(Sequence xs, Sequence ys)
    {
        if (plan.Operator != ComparisonOperator.Equal || Math.Min(xs.Count, ys.Count) < WorthHashing || xs.IsRange || ys.IsRange)
            return false;

        // An untyped value is cast to xs:anyURI to meet one, which may change it.
        Func<Item, bool> isAlike = xs[0].IsLong
            ? value => value.IsLong
            : value => value.Kind == ItemKind.UntypedAtomic || (value.Kind == ItemKind.String && value.Reference is string);
        return AreAll(xs, isAlike) && AreAll(ys, isAlike);
    }

    private bool Intersect(Sequence xs, Sequence ys, Execution execution)
    {
        var (fewer, more) = xs.Count < ys.Count ? (xs, ys) : (ys, xs);
        var set = new HashSet<Item>(fewer.ToArray(), new AtomicEquality(new(plan.Collation, execution)));
        return !AreAll(more, value => !set.Contains(value));
    }

    private bool ComparePair(Item x, Item y, Execution execution) =>
        x.IsLong && y.IsLong ? outcomes.Include(x.Bits, y.Bits)
        : x.IsDouble && y.IsDouble ? outcomes.Include(x.AsDouble, y.AsDouble)
        : Comparisons.General(plan.Operator, x, y, new(plan.Collation, execution), plan.Scope);
}

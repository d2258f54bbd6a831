using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>A general comparison in XPath 1.0 compatibility mode.</summary>
internal sealed class CompatibleComparisonOperator(CompatibleComparison plan, Operator left, Operator right)
    : BooleanOperator
{
    private readonly Outcomes outcomes = new(plan.Operator);

    public override bool Test(Frame frame)
    {
        try
        {
            return Compare(left.Evaluate(frame), right.Evaluate(frame), frame.Execution);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    private bool Compare(Sequence xs, Sequence ys, Execution execution)
    {
        if (xs.Single.Reference is BooleanTag || ys.Single.Reference is BooleanTag)
            return outcomes.Include(Truth(xs) ? 1 : 0, Truth(ys) ? 1 : 0);

        ys = Atomizer.Atomize(ys);
        foreach (var x in Atomizer.Atomize(xs))
        {
            foreach (var y in ys)
            {
                execution.ThrowIfCancelled();
                if (ComparePair(x, y, new(plan.Collation, execution)))
                    return true;
            }
        }

        return false;
    }

    private bool ComparePair(Item x, Item y, ComparisonContext context)
    {
        if (plan.Operator > ComparisonOperator.NotEqual || x.Kind.IsNumeric || y.Kind.IsNumeric)
            return outcomes.Include(Numbers.ToDoubleOrNaN(x), Numbers.ToDoubleOrNaN(y));
        return x.Kind == ItemKind.String || y.Kind == ItemKind.String
            ? Comparisons.Value(plan.Operator, Item.String(x.StringValue), Item.String(y.StringValue), context)
            : Comparisons.General(plan.Operator, x, y, context, plan.Scope);
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary><c>count(E) > 0</c> → <c>exists(E)</c>, which stops at the first item.</summary>
internal sealed class CountToExists : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context)
    {
        var comparison = plan is Comparison { Right: Count } reversed ? reversed.Mirrored() : plan as Comparison;
        if (comparison is not { Left: Count count } || context.Facts(count).Effects.HasFlag(Effects.Acts))
            return null;

        return (comparison.Operator, IntegerOf(comparison.Right)) switch
        {
            (ComparisonOperator.Greater or ComparisonOperator.NotEqual, 0) or (ComparisonOperator.GreaterOrEqual, 1) =>
                new Exists(count.Input),
            (ComparisonOperator.Equal or ComparisonOperator.LessOrEqual, 0) or (ComparisonOperator.Less, 1) =>
                new Not(new Exists(count.Input)),
            _ => null,
        };
    }
}

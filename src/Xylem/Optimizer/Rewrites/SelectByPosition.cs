using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>E[3]</c>, <c>E[last()]</c>, <c>E[position() le 3]</c> → plans that stop early and test no item.
/// </summary>
internal sealed class SelectByPosition : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context)
    {
        if (plan is InvariantFilter invariant && IsNumber(invariant.Predicate))
            return new ItemAt(invariant.Input, invariant.Predicate);
        if (plan is not Filter { Focus: var focus } filter)
            return null;

        var facts = context.Facts(filter.Predicate);
        if (facts.Uses(focus.Item) || facts.Effects.HasFlag(Effects.Acts))
            return null;
        if (facts.Uses(focus.Position))
            return filter.Predicate is Comparison comparison ? Positions(filter, comparison, context) : null;
        if (IsReferenceTo(filter.Predicate, focus.Size))
            return new LastItem(filter.Input);
        if (!facts.Uses(focus.Size))
            return new InvariantFilter(filter.Input, filter.Predicate);

        var input = new Variable(null, filter.Input.Type);
        var selection =
            new InvariantFilter(new VariableReference(input), filter.Predicate) { Position = filter.Position };
        return new Let(input, filter.Input, new Let(focus.Size!, new Count(new VariableReference(input)), selection));
    }

    private static Plan? Positions(Filter filter, Comparison comparison, Rewriter context)
    {
        var position = filter.Focus.Position;
        if (IsReferenceTo(comparison.Right, position))
            comparison = comparison.Mirrored();
        if (!IsReferenceTo(comparison.Left, position) || context.Facts(comparison.Right).Uses(position))
            return null;

        return (comparison.Operator, IntegerOf(comparison.Right)) switch
        {
            (ComparisonOperator.Equal, _) when IsNumber(comparison.Right) =>
                filter with { Predicate = comparison.Right },
            (ComparisonOperator.LessOrEqual, >= 1 and long last) => First(filter.Input, last),
            (ComparisonOperator.Less, >= 2 and long after) => First(filter.Input, after - 1),
            _ => null,
        };
    }

    private static Plan First(Plan input, long length) =>
        length == 1 ? new ItemAt(input, Constant.Of(1)) : new Take(input, length);
}

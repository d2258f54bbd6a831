using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>E/descendant-or-self::node()/a</c> → <c>E/descendant::a</c>, one scan. If the nodes of E may nest, only the
/// outermost are searched, so that no node is found twice and none needs sorting.
/// </summary>
internal sealed class SearchDescendants : Rewrite
{
    public static bool Applies(Plan plan) => plan is Step { Axis: Axis.Descendant } || OriginsOf(plan) is not null;

    public override Plan? Apply(Plan plan, Rewriter context)
    {
        if (plan is not InDocumentOrder { Input: Step step } sort)
            return null;
        if (OriginsOf(step) is { } origins)
            return sort with { Input = step with { Input = origins, Axis = Axis.Descendant } };
        if (step.Axis != Axis.Descendant || context.Orders.Of(step.Input) == NodeOrder.Disjoint)
            return null;
        return step with { Input = new Outermost(sort with { Input = step.Input }) };
    }

    private static Plan? OriginsOf(Plan plan) =>
        plan is Step { Axis: Axis.Child, Input: var input }
        && ((input as InDocumentOrder)?.Input ?? input) is Step { Axis: Axis.DescendantOrSelf, Test: AnyKindTest } all
            ? all.Input
            : null;
}

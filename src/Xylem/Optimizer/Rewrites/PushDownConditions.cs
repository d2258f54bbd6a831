using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>for $x in E let $y := F where C return R</c> → <c>for $x in E[C] let $y := F return R</c>, and
/// <c>E[A][B]</c> → <c>E[A and B]</c>. However a join is written, it ends as one filter.
/// </summary>
internal sealed class PushDownConditions : Rewrite
{
    private const int LargestCopiedValue = 16;

    public override Plan? Apply(Plan plan, Rewriter context) => plan switch
    {
        If { Then: If inner } outer when IsEmpty(outer.Else) && IsEmpty(inner.Else) =>
            outer with { Condition = new And([outer.Condition, inner.Condition]), Then = inner.Then },
        Let { Body: If where } let when IsEmpty(where.Else) => BeforeLet(let, where, context),
        For { Body: If where } loop when IsEmpty(where.Else) => IntoFilter(loop, where, context),
        Filter { Input: Filter inner } outer when IsItemwise(outer, context) && IsItemwise(inner, context) =>
            Merge(inner, outer, context),
        _ => null,
    };

    private static If? BeforeLet(Let let, If where, Rewriter context)
    {
        var value = context.Facts(let.Value);
        if (value.Effects.HasFlag(Effects.Acts) || context.Facts(where.Condition).Effects.HasFlag(Effects.Acts))
            return null;

        // A small path is worth evaluating twice for the items that pass, if the condition can then become a join.
        var use = context.Facts(where.Condition).UseOf(let.Variable);
        var isKey = use is { IsRepeated: false } && where.Condition is Comparison or And
            && value is { IsPure: true, HasFilter: false, CallsDeclaredFunction: false, Size: <= LargestCopiedValue }
            && let.Value.Type.IsSubtypeOf(let.Variable.Type);
        if (use is not null && !isKey)
            return null;

        var condition = context.Substitute(where.Condition, let.Variable, () => new PlanCopier().Map(let.Value));
        return where with { Condition = condition, Then = let with { Body = where.Then } };
    }

    private static For? IntoFilter(For loop, If where, Rewriter context)
    {
        var facts = context.Facts(where);
        if (facts.UsesPositionOrSize(loop.Focus) || context.Facts(where.Condition).Effects.HasFlag(Effects.Acts))
            return null;

        var item = new Variable(loop.Focus.Item.Name, loop.Focus.Item.Type);
        var condition = context.Substitute(where.Condition, loop.Focus.Item, () => new VariableReference(item));
        var predicate = condition.Type.ItemType == ItemType.Boolean && condition.Type.IsAtMostOne
            ? condition
            : new BooleanValue(condition);
        var filter = new Filter(new Focus(item), loop.Input, predicate) { Position = where.Position };
        return loop with { Input = filter, Body = where.Then };
    }

    private static Filter Merge(Filter inner, Filter outer, Rewriter context)
    {
        var second =
            context.Substitute(outer.Predicate, outer.Focus.Item, () => new VariableReference(inner.Focus.Item));
        return inner with { Predicate = new And([inner.Predicate, second]) };
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// A local improvement of a plan. It may leave out an evaluation that would have raised an error, as the specification
/// allows, but it never raises one that the original does not, and never moves an effect into or out of a loop.
/// </summary>
internal abstract class Rewrite
{
    /// <summary>Gives a better plan, or null. The plan's children have already been rewritten.</summary>
    public abstract Plan? Apply(Plan plan, Rewriter context);

    protected static bool IsEmpty(Plan plan) => plan is Constant { Value.IsEmpty: true };

    protected static long? IntegerOf(Plan plan) =>
        plan is Constant { Value.Single: { IsLong: true } value } ? value.Bits : null;

    protected static bool IsReferenceTo(Plan plan, Variable? variable) =>
        plan is VariableReference reference && reference.Variable == variable;

    protected static bool IsNodes(Plan plan) => plan.Type.ItemType is NodeTest;

    protected static bool IsNumber(Plan plan) =>
        plan.Type.IsAtMostOne && plan.Type.ItemType.IsSubtypeOf(ItemType.Numeric);

    /// <summary>
    /// True for a filter that judges each item by itself, so that the order of its input does not matter.
    /// </summary>
    protected static bool IsItemwise(Filter filter, Rewriter context) =>
        !filter.MayBePositional && !context.Facts(filter.Predicate).UsesPositionOrSize(filter.Focus);
}

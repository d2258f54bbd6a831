using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>for $x in E return $x/a[P]</c> → <c>step(E, a)[P]</c>: one operator walks from all the nodes of E.
/// </summary>
internal sealed class MergeSteps : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context)
    {
        if (plan is not For loop || !StartsAt(loop.Body, loop.Focus.Item))
            return null;

        return loop.Body switch
        {
            Step step => step with { Input = loop with { Body = step.Input } },
            Filter filter when IsItemwise(filter, context) && !context.Facts(filter.Predicate).Uses(loop.Focus) =>
                filter with { Input = loop with { Body = filter.Input } },
            _ => null,
        };
    }

    private static bool StartsAt(Plan path, Variable origin)
    {
        while (path is Step or Filter)
            path = (path as Step)?.Input ?? ((Filter)path).Input;
        return IsReferenceTo(path, origin);
    }
}

using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary><c>sort(E[P])</c> → <c>sort(E)[P]</c>, which lets the sort see the steps of E, and often go.</summary>
internal sealed class FilterAfterSorting : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context) =>
        plan is InDocumentOrder { Input: Filter filter } sort && IsNodes(filter) && IsItemwise(filter, context)
            && SearchDescendants.Applies(Unfiltered(filter, context))
            ? filter with { Input = sort with { Input = filter.Input } }
            : null;

    private static Plan Unfiltered(Plan plan, Rewriter context)
    {
        while (plan is Filter filter && IsItemwise(filter, context))
            plan = filter.Input;
        return plan;
    }
}

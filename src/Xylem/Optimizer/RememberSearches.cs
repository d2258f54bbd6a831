using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>E[@price = max(//@price)]</c> → <c>E[@price = remembered(max(//@price))]</c>. The inner path starts from each
/// item of E, so it cannot leave the loop; but it first goes up to one of the <see cref="Anchors"/>, which seldom
/// changes.
/// </summary>
internal sealed class RememberSearches(FactFinder facts) : RepetitionMapper
{
    // The free variables of the value around this one that is remembered. A part with as many would gain nothing.
    private int outerVariables = int.MaxValue;

    protected override PlanNode Visit(PlanNode node)
    {
        if (node is Plan && facts.Of(node) is not { Climbs: true, Searches: true })
            return node;
        if (node is not Plan plan || !IsRepeated || DependenciesOf(plan) is not { } dependencies)
            return MapInside(node);

        var outer = outerVariables;
        outerVariables = facts.Of(plan).FreeVariables.Count;
        var value = (Plan)MapInside(plan);
        outerVariables = outer;
        return new Remembered(value, [.. dependencies]) { Position = plan.Position };
    }

    private List<Plan>? DependenciesOf(Plan plan)
    {
        var free = facts.Of(plan).FreeVariables;
        if (free.Count == 0 || free.Count >= outerVariables || !HoistInvariants.IsWorthKeeping(plan, facts))
            return null;

        var innermost = free.MaxBy(use => RankOf(use.Variable))!.Variable;
        if (RankOf(innermost) == 0 || Anchors.Of(plan, innermost, facts) is not { } dependencies)
            return null;

        foreach (var use in free.Where(use => use.Variable != innermost))
            dependencies.AddRange(Anchors.Of(plan, use.Variable, facts) ?? [new VariableReference(use.Variable)]);
        return dependencies;
    }
}

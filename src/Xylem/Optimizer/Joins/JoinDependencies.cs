using System.Collections.Immutable;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>What decides the values of some plans: variables, or their anchors if they have no other use.</summary>
/// <param name="facts">Of the query.</param>
/// <param name="hoisted">The values of the hoisted variables.</param>
/// <param name="item">The variable of the join's item, which does not count.</param>
internal sealed class JoinDependencies(FactFinder facts, Dictionary<Variable, Plan> hoisted, Variable item)
{
    // A variable that counts for itself has null.
    private readonly Dictionary<Variable, List<Plan>?> anchors = [];

    public IEnumerable<Variable> Variables => anchors.Keys;

    public bool ChangesWith(Variable variable) => anchors.TryGetValue(variable, out var found) && found is null;

    // A hoisted variable stands for those of its value, since reading it would compute it.
    public JoinDependencies Add(Plan plan)
    {
        foreach (var (variable, _) in facts.Of(plan).FreeVariables)
        {
            if (hoisted.TryGetValue(variable, out var value))
                Add(value);
            else if (variable != item && !ChangesWith(variable))
                anchors[variable] = Anchors.Of(plan, variable, facts) is { } more
                    ? [.. anchors.GetValueOrDefault(variable) ?? [], .. more]
                    : null;
        }

        return this;
    }

    public ImmutableArray<Plan> ToPlans() =>
        [.. anchors.SelectMany(entry => entry.Value ?? [new VariableReference(entry.Key)])];
}

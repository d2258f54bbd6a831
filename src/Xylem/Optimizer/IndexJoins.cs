using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>E[key(.) = $probe]</c> → an <see cref="IndexedFilter"/>. A where clause has become a filter by now, and whether
/// the input stays the same from one evaluation to the next is seen when it runs, so joins in functions count too.
/// </summary>
internal sealed class IndexJoins(FactFinder facts) : PlanMapper
{
    private readonly Dictionary<Variable, Plan> hoisted = [];

    protected override PlanNode Visit(PlanNode node)
    {
        if (node is Let { IsLazy: true } let)
            hoisted[let.Variable] = let.Value;
        node = MapChildren(node);
        return (node is Filter filter ? Join(filter) : null) ?? node;
    }

    private static Plan? Conjunction(ImmutableArray<Plan> conditions) =>
        conditions switch { [] => null, [var only] => only, _ => new And(conditions) };

    private IndexedFilter? Join(Filter filter)
    {
        if (filter.MayBePositional || !facts.Of(filter).IsPure
            || facts.Of(filter.Predicate).UsesPositionOrSize(filter.Focus)
            || filter.Input is IntegerRange or Constant { Value.IsRange: true } or { Type.IsAtMostOne: true })
        {
            return null;
        }

        ImmutableArray<Plan> conditions = filter.Predicate is And all ? all.Operands : [filter.Predicate];
        var (chosen, comparison) = (-1, default(Comparison));
        for (var i = 0; i < conditions.Length && comparison?.Operator != ComparisonOperator.Equal; i++)
        {
            if (KeyOnTheLeft(conditions[i], filter) is { } found
                && (comparison is null || found.Operator == ComparisonOperator.Equal))
                (chosen, comparison) = (i, found);
        }

        if (comparison is null)
            return null;

        var (guard, residual) = (Conjunction(conditions[..chosen]), Conjunction(conditions[(chosen + 1)..]));
        ImmutableArray<Plan> dependencies = [.. Dependencies(filter, comparison).Select(v => new VariableReference(v))];
        return new IndexedFilter(filter.Focus, filter.Input, guard, comparison, residual, dependencies)
        {
            Position = filter.Position,
        };
    }

    // An index pays only if the probe can change while the input and the keys do not.
    private Comparison? KeyOnTheLeft(Plan condition, Filter filter)
    {
        if (condition is not Comparison { Operator: not ComparisonOperator.NotEqual } comparison)
            return null;
        if (facts.Of(comparison.Right).Uses(filter.Focus))
            comparison = comparison.Mirrored();
        return facts.Of(comparison.Left).Uses(filter.Focus) && !facts.Of(comparison.Right).Uses(filter.Focus)
            && !Dependencies(filter, comparison).IsSupersetOf(AddVariables(comparison.Right, []))
            ? comparison
            : null;
    }

    private HashSet<Variable> Dependencies(Filter filter, Comparison comparison)
    {
        var variables = AddVariables(comparison.Left, AddVariables(filter.Input, []));
        variables.Remove(filter.Focus.Item);
        return variables;
    }

    // A hoisted variable stands for those of its value, since reading it would compute it.
    private HashSet<Variable> AddVariables(Plan plan, HashSet<Variable> variables)
    {
        foreach (var use in facts.Of(plan).FreeVariables)
        {
            if (hoisted.TryGetValue(use.Variable, out var value))
                AddVariables(value, variables);
            else
                variables.Add(use.Variable);
        }

        return variables;
    }
}

using System.Collections.Immutable;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>E[key(.) = $probe]</c> → an <see cref="IndexedFilter"/>. Where the comparison lies deeper, or there are several,
/// the filter or loop stays, and E → its <see cref="Candidates"/>. A where clause has become a filter by now, and
/// whether the input stays the same is seen when it runs, so joins in functions count too.
/// </summary>
internal sealed class IndexJoins(FactFinder facts) : RepetitionMapper
{
    private const int MostRequirements = 4;

    private readonly Dictionary<Variable, Plan> hoisted = [];

    protected override PlanNode Visit(PlanNode node)
    {
        if (node is Let { IsLazy: true } let)
            hoisted[let.Variable] = let.Value;

        // Requirements are sought before the loops inside have become joins themselves.
        return node switch
        {
            Filter { MayBePositional: false } filter when MayPay(filter, filter.Input)
                && !facts.Of(filter.Predicate).UsesPositionOrSize(filter.Focus) => Join(filter),
            For loop when MayPay(loop, loop.Input) && !facts.Of(loop.Body).Uses(loop.Focus.Size) => Join(loop),
            _ => MapInside(node),
        };
    }

    private static Plan? Conjunction(ImmutableArray<Plan> conditions) =>
        conditions switch { [] => null, [var only] => only, _ => new And(conditions) };

    private static ImmutableArray<Plan> Conditions(Filter filter) =>
        filter.Predicate is And all ? all.Operands : [filter.Predicate];

    private bool MayPay(Plan loop, Plan input) =>
        IsRepeated && facts.Of(input).IsPure && !facts.Of(loop).Effects.HasFlag(Effects.Acts)
        && input is not (IntegerRange or Constant { Value.IsRange: true } or { Type.IsAtMostOne: true });

    private Plan Join(Filter filter)
    {
        var finder = FinderFor(filter.Focus, filter.Input);
        var conditions = Conditions(filter);
        var found = conditions.Select(finder.ForTruth).ToList();
        var chosen = found.FindIndex(requirements => requirements.Count > 0);
        var mapped = (Filter)MapInside(filter);
        if (chosen < 0)
            return mapped;

        List<Requirement> all = [.. found.SelectMany(requirements => requirements)];
        return all is [{ Alternatives: [var only] }] && conditions[chosen] is Comparison
            ? Indexed(mapped, chosen, Dependencies(filter.Focus).Add(filter.Input).Add(only.Keys))
            : mapped with { Input = Narrow(mapped.Input, filter.Focus, all) };
    }

    private IndexedFilter Indexed(Filter filter, int chosen, JoinDependencies dependencies)
    {
        var conditions = Conditions(filter);
        var comparison = (Comparison)conditions[chosen];
        return new IndexedFilter(
            filter.Focus, filter.Input, Conjunction(conditions[..chosen]),
            facts.Of(comparison.Left).Uses(filter.Focus) ? comparison : comparison.Mirrored(),
            Conjunction(conditions[(chosen + 1)..]), dependencies.ToPlans())
        {
            Position = filter.Position,
        };
    }

    private For Join(For loop)
    {
        var requirements = FinderFor(loop.Focus, loop.Input).ForItems(loop.Body);
        var mapped = (For)MapInside(loop);
        return requirements.Count == 0 ? mapped
            : facts.Of(loop.Body).Uses(loop.Focus.Position) ? ByPosition(mapped, requirements)
            : mapped with { Input = Narrow(mapped.Input, loop.Focus, requirements) };
    }

    // for $x at $i in $s return R → for $i in candidates(1 to count($s)) let $x := $s[$i] return R. Outside a loop $s
    // may be a stream, which cannot be counted.
    private For ByPosition(For loop, List<Requirement> requirements)
    {
        if (!IsInLoop || loop.Input is not (VariableReference or GlobalReference))
            return loop;

        var focus = new Focus(loop.Focus.Position!);
        var positions = new IntegerRange(Constant.Of(1), new Count(loop.Input with { }));
        var numbered = requirements.Select(requirement => new Requirement(
            [.. requirement.Alternatives.Select(test => test with { Keys = WithItem(test.Keys) })]));
        return loop with { Focus = focus, Input = Narrow(positions, focus, numbered), Body = WithItem(loop.Body) };

        Let WithItem(Plan scope) =>
            new(loop.Focus.Item, new ItemAt(loop.Input with { }, new VariableReference(focus.Item)), scope);
    }

    private Candidates Narrow(Plan input, Focus focus, IEnumerable<Requirement> requirements)
    {
        var copy = new PlanCopier().Map(new Candidates(
            Constant.Empty, [], new Focus(focus.Item),
            [.. requirements.OrderBy(RequirementFinder.Cost).Take(MostRequirements)]));
        return copy with
        {
            Input = input,
            Dependencies = Dependencies(focus).Add(input).ToPlans(),
            Position = input.Position,
        };
    }

    // An index pays only if the probe can change while the input and the keys do not.
    private RequirementFinder FinderFor(Focus focus, Plan input) => new(facts, focus, test =>
    {
        var indexed = Dependencies(focus).Add(input).Add(test.Keys);
        return Dependencies(focus).Add(test.Probes).Variables.Any(v => RankOf(v) > 0 && !indexed.ChangesWith(v))
            ? test with { Dependencies = Dependencies(focus).Add(test.Keys).ToPlans() }
            : null;
    });

    private JoinDependencies Dependencies(Focus focus) => new(facts, hoisted, focus.Item);
}

using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// Finds comparisons of an item's keys that must hold if a condition is to be true for the item, or a loop's body is to
/// give anything. It looks into nested loops: <c>some $l in line satisfies $l/@part = $p</c> requires
/// <c>(for $l in line return $l/@part) = $p</c>.
/// </summary>
/// <param name="facts">Of the query.</param>
/// <param name="focus">The item.</param>
/// <param name="accept">Completes a test, or gives null if an index would not pay for it.</param>
internal sealed class RequirementFinder(FactFinder facts, Focus focus, Func<KeyTest, KeyTest?> accept)
{
    private const int Deepest = 16;
    private const int LargestOperand = 80;

    public List<Requirement> ForTruth(Plan condition) => ForTruth(condition, [], Deepest);

    public List<Requirement> ForItems(Plan body) => ForItems(body, [], Deepest);

    // The scopes are the loops and lets between the item's and the plan, innermost first.
    private List<Requirement> ForTruth(Plan plan, ImmutableStack<Plan> scopes, int depth) => plan switch
    {
        _ when depth-- == 0 => [],
        Comparison { Operator: not ComparisonOperator.NotEqual } test => Compare(
            new(test.Operator, KeyTest.RulesOf(test), test.Collation, test.Left, test.Right, []), scopes),
        CompatibleComparison { Operator: ComparisonOperator.Equal } test => Compare(
            new(test.Operator, KeyRules.Compatible, test.Collation, Atomize.Of(test.Left), Atomize.Of(test.Right), []),
            scopes),
        And all => [.. all.Operands.SelectMany(operand => ForTruth(operand, scopes, depth))],
        Or any => Either([.. any.Operands.Select(operand => ForTruth(operand, scopes, depth))]),
        BooleanValue test => ForTruth(test.Operand, scopes, depth),
        Exists test => ForItems(test.Input, scopes, depth),
        VariableReference when ValueOf(plan, scopes) is { } value => ForTruth(value, scopes, depth),
        Remembered kept => ForTruth(kept.Value, scopes, depth),
        Let let => ForTruth(let.Body, scopes.Push(let), depth),
        _ => ForItems(plan, scopes, depth),
    };

    private List<Requirement> ForItems(Plan plan, ImmutableStack<Plan> scopes, int depth) => plan switch
    {
        _ when depth-- == 0 => [],
        If { Else: Constant { Value.IsEmpty: true } } choice =>
            [.. ForTruth(choice.Condition, scopes, depth), .. ForItems(choice.Then, scopes, depth)],
        Filter { MayBePositional: false } filter =>
        [
            .. ForItems(filter.Input, scopes, depth),
            .. ForTruth(filter.Predicate, scopes.Push(new For(filter.Focus, filter.Input, filter.Predicate)), depth),
        ],
        For loop => [.. ForItems(loop.Input, scopes, depth), .. ForItems(loop.Body, scopes.Push(loop), depth)],
        InvariantFilter filter when filter.Predicate.Type.ItemType == ItemType.Boolean =>
            [.. ForItems(filter.Input, scopes, depth), .. ForTruth(filter.Predicate, scopes, depth)],
        Let let => ForItems(let.Body, scopes.Push(let), depth),
        _ => (SourceOf(plan) ?? ValueOf(plan, scopes)) is { } source ? ForItems(source, scopes, depth) : [],
    };

    // The plan without whose items this one has none.
    private static Plan? SourceOf(Plan plan) => plan switch
    {
        Step or InDocumentOrder or Outermost or Atomize or ItemAt or LastItem or Take or Filter or InvariantFilter
            or Remembered => PlanChildren.Of(plan)[0],
        Check { Required.Occurrence.AllowsZero: true } check => check.Input,
        Conversion { Required.Occurrence.AllowsZero: true } conversion => conversion.Input,
        _ => null,
    };

    private static Plan? ValueOf(Plan plan, ImmutableStack<Plan> scopes) => plan is VariableReference use
        ? scopes.OfType<Let>().FirstOrDefault(let => let.Variable == use.Variable)?.Value
        : null;

    private static List<Requirement> Either(List<List<Requirement>> operands) =>
        operands.Exists(requirements => requirements.Count == 0)
            ? []
            : [new([.. operands.SelectMany(requirements => requirements.MinBy(Cost)!.Alternatives)])];

    /// <summary>Equality is likely to leave fewer items, and its index is quicker to build.</summary>
    public static int Cost(Requirement requirement) =>
        requirement.Alternatives.All(test => test.Operator == ComparisonOperator.Equal) ? 0 : 1;

    private List<Requirement> Compare(KeyTest test, ImmutableStack<Plan> scopes)
    {
        var (keys, probes, op) = (Lift(test.Keys, scopes), Lift(test.Probes, scopes), test.Operator);
        if (facts.Of(probes).Uses(focus))
            (keys, probes, op) = (probes, keys, Comparison.Mirror(op));

        var (key, probe) = (facts.Of(keys), facts.Of(probes));
        return key.Uses(focus.Item) && !key.UsesPositionOrSize(focus) && !probe.Uses(focus)
            && key.IsPure && probe.IsPure && Math.Max(key.Size, probe.Size) <= LargestOperand
            && accept(test with { Operator = op, Keys = keys, Probes = probes }) is { } accepted
                ? [new([accepted])]
                : [];
    }

    // All the values that an operand takes within the scopes.
    private Plan Lift(Plan operand, ImmutableStack<Plan> scopes)
    {
        foreach (var scope in scopes)
        {
            operand = scope switch
            {
                For loop when facts.Of(operand).Uses(loop.Focus) => loop with { Body = operand },
                Let let when facts.Of(operand).Uses(let.Variable) => let with { Body = operand },
                _ => operand,
            };
        }

        return operand;
    }
}

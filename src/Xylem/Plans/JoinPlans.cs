using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Plans;

/// <summary>
/// A plan that gains from being evaluated again and again while its dependencies stay the same, which is seen only when
/// it runs.
/// </summary>
internal interface IRemembers
{
    /// <summary>What does as well where it is evaluated only once.</summary>
    Plan Plain { get; }
}

/// <summary>A value without effects, which is kept for as long as its dependencies stay the same.</summary>
internal sealed record Remembered(Plan Value, ImmutableArray<Plan> Dependencies) : Plan, IRemembers
{
    public Plan Plain => Value;

    protected override SequenceType Infer() => Value.Type;
}

/// <summary>
/// <c>Input[Guard and Comparison and Residual]</c>, a join. When it runs again and again over the same input, it looks
/// the comparison's right operand up in an index of its left operand.
/// </summary>
/// <param name="Focus">The item; nothing reads the position or the size.</param>
/// <param name="Input">The items, which have no effects.</param>
/// <param name="Guard">The conditions before the comparison.</param>
/// <param name="Comparison">A general or value comparison. Only its left operand uses the focus.</param>
/// <param name="Residual">The conditions after the comparison.</param>
/// <param name="Dependencies">What decides the input and the left operand.</param>
internal sealed record IndexedFilter(
    Focus Focus, Plan Input, Plan? Guard, Comparison Comparison, Plan? Residual, ImmutableArray<Plan> Dependencies)
    : Plan, IRemembers
{
    public Plan Plain =>
        new Filter(Focus, Input, new And([.. new[] { Guard, Comparison, Residual }.OfType<Plan>()]))
        {
            Position = Position,
        };

    protected override SequenceType Infer() => Input.Type with { Occurrence = Input.Type.Occurrence | Occurrence.Zero };
}

/// <summary>
/// The items of the input, in order, less some of those that fail a requirement. It is the input of a filter or a loop
/// that would have given nothing for them, and that judges the others as it always does.
/// </summary>
/// <param name="Input">The items, which have no effects.</param>
/// <param name="Dependencies">What decides the input.</param>
/// <param name="Focus">The item, for its keys.</param>
/// <param name="Requirements">The one that leaves the fewest items is applied.</param>
internal sealed record Candidates(
    Plan Input, ImmutableArray<Plan> Dependencies, Focus Focus, ImmutableArray<Requirement> Requirements)
    : Plan, IRemembers
{
    public Plan Plain => Input;

    protected override SequenceType Infer() => Input.Type with { Occurrence = Input.Type.Occurrence | Occurrence.Zero };
}

/// <summary>An item meets it by passing any of the tests.</summary>
internal sealed record Requirement(ImmutableArray<KeyTest> Alternatives) : PlanNode;

/// <summary>The kind of comparison from which a test of keys comes.</summary>
internal enum KeyRules
{
    Value,
    General,

    /// <summary>That of XPath 1.0, which is a general one if all keys and probes are strings or untyped.</summary>
    Compatible,
}

/// <summary>An item passes if <c>key op probe</c> holds for any of its keys and any probe.</summary>
/// <param name="Operator">Not <c>!=</c>.</param>
/// <param name="Rules">How the values are compared.</param>
/// <param name="Collation">For strings.</param>
/// <param name="Keys">Atomic values, which depend on the item.</param>
/// <param name="Probes">Atomic values, which do not.</param>
/// <param name="Dependencies">What decides the keys, beside the item.</param>
internal sealed record KeyTest(
    ComparisonOperator Operator, KeyRules Rules, Collation Collation, Plan Keys, Plan Probes,
    ImmutableArray<Plan> Dependencies) : PlanNode
{
    public static KeyRules RulesOf(Comparison test) => test is GeneralComparison ? KeyRules.General : KeyRules.Value;
}

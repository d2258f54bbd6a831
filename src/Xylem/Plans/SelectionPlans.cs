using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Plans;

// Cheaper forms of a filter, which the optimizer chooses.

/// <summary>
/// <c>Input[Predicate]</c> where the predicate is the same for every item, and so is evaluated once, if there is an
/// item at all.
/// </summary>
internal sealed record InvariantFilter(Plan Input, Plan Predicate) : Plan
{
    protected override SequenceType Infer() => Input.Type with { Occurrence = Input.Type.Occurrence | Occurrence.Zero };
}

/// <summary>The first items of the input. The length is at least 2.</summary>
internal sealed record Take(Plan Input, long Length) : Plan
{
    protected override SequenceType Infer() => Input.Type;
}

/// <summary>Of nodes in document order, those not inside another of them, less any namespace nodes.</summary>
internal sealed record Outermost(Plan Input) : Plan
{
    protected override SequenceType Infer() => Input.Type;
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
/// <param name="Dependencies">The variables that decide the input and the left operand.</param>
internal sealed record IndexedFilter(
    Focus Focus, Plan Input, Plan? Guard, Comparison Comparison, Plan? Residual, ImmutableArray<Plan> Dependencies)
    : Plan
{
    protected override SequenceType Infer() => Input.Type with { Occurrence = Input.Type.Occurrence | Occurrence.Zero };
}

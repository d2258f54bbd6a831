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

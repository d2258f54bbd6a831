using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Plans;

// A FLWOR expression is a nest of For, Let, If and Window. A clause that needs the whole tuple stream cuts the nest
// in two: the first part returns tuples, and the second is a For over them, sorted, grouped or just counted.

/// <summary>One item that holds several sequences.</summary>
internal sealed record TupleOf(ImmutableArray<Plan> Fields) : Plan
{
    protected override SequenceType Infer() => ItemType.Any.One;
}

internal sealed record TupleField(Plan Tuple, int Index, SequenceType FieldType) : Plan
{
    protected override SequenceType Infer() => FieldType;
}

/// <summary>Sorts tuples, stably, by their first fields, which are xs:anyAtomicType?.</summary>
/// <param name="Tuples">The tuples.</param>
/// <param name="Keys">How each of the first fields sorts.</param>
/// <param name="Limit">How many of the sorted tuples can be asked for at most.</param>
internal sealed record OrderBy(Plan Tuples, ImmutableArray<SortKey> Keys, long Limit = long.MaxValue) : Plan
{
    protected override SequenceType Infer() => Tuples.Type;
}

internal sealed record SortKey(bool IsDescending, bool IsEmptyGreatest, Collation Collation) : PlanNode;

/// <summary>
/// Merges the tuples whose first fields, an xs:anyAtomicType? for each collation, are equal. Their other fields are
/// concatenated. Groups keep the order of their first tuples.
/// </summary>
internal sealed record GroupBy(Plan Tuples, ImmutableArray<Collation> Keys) : Plan
{
    protected override SequenceType Infer() => Tuples.Type;
}

/// <summary>Evaluates the body for each window of the input, with the window in the variable.</summary>
internal sealed record Window(
    Plan Input, bool IsSliding, WindowCondition Start, WindowCondition? End, bool OnlyEnd, Variable Variable, Plan Body)
    : Plan
{
    public WindowForm Form { get; init; }

    /// <summary>True for <c>newstart</c>: the end condition is that the next item meets the start condition.</summary>
    public bool EndsAtNewStart { get; init; }

    protected override SequenceType Infer() => Body.Type.ItemType.ZeroOrMore;
}

internal enum WindowForm
{
    /// <summary>The windows of XQuery 3.1, in the order of their starts.</summary>
    Standard,

    /// <summary>Those of <c>forseq</c>, in the order of their ends.</summary>
    ByEnd,

    /// <summary>A window stays open, and is given at each item that meets the end condition.</summary>
    Landmark,

    /// <summary>Every non-empty subsequence, whatever the conditions.</summary>
    Subsequences,
}

internal sealed record WindowCondition(
    Variable? Current, Variable? Position, Variable? Previous, Variable? Next, Plan When) : PlanNode;

using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Streaming;

// These nodes are made when a plan is linked, and are never saved. They also run on nodes that are not streamed.

/// <summary>A plan that knows its own operator, and that the rest of the engine need not know.</summary>
internal abstract record StreamingPlan : Plan, IBuildsOperator
{
    public abstract Operator Build(OperatorBuilder builder);
}

/// <summary>The first slice of the document that the input gives, which is the context item or fn:doc.</summary>
internal sealed record StreamedSource(Plan Input) : StreamingPlan
{
    /// <summary>False for the context item, which the host opens.</summary>
    public bool IsCall { get; init; }

    public override Operator Build(OperatorBuilder builder) => IsCall && Input is BuiltInCall call
        ? new StreamedSourceOperator(builder.Build(call.Arguments[0]), call.Environment)
        : new StreamedSourceOperator(builder.Build(Input), null);

    protected override SequenceType Infer() => Input.Type;
}

/// <summary>Evaluates the body, then checks what it has left unread of the streamed document.</summary>
internal sealed record FinishStream(Plan Body) : StreamingPlan
{
    public override Operator Build(OperatorBuilder builder) => new FinishStreamOperator(builder.Build(Body));

    protected override SequenceType Infer() => Body.Type;
}

/// <summary>The nodes of a downward path in one slice, less those that an earlier slice has given.</summary>
internal sealed record NewNodes(Plan Path) : StreamingPlan
{
    public override Operator Build(OperatorBuilder builder) => new NewNodesOperator(builder.Build(Path));

    protected override SequenceType Infer() => Path.Type with { Occurrence = Path.Type.Occurrence | Occurrence.Zero };
}

/// <summary>Evaluates a path for each part of a node, and so gives what the path selects from the whole node.</summary>
/// <param name="Origin">At most one item.</param>
/// <param name="Part">The origin's copy in each slice.</param>
/// <param name="Path">The new nodes, from the part.</param>
/// <param name="IsEntered">True if the loop over the nodes streams each of them in its turn.</param>
internal sealed record StreamedPath(Plan Origin, Variable Part, Plan Path, bool IsEntered) : StreamingPlan
{
    public override Operator Build(OperatorBuilder builder) =>
        new StreamedPathOperator(builder.Build(Origin), builder.Declare(Part), builder.Build(Path), IsEntered);

    protected override SequenceType Infer() => Path.Type.ItemType.ZeroOrMore;
}

/// <summary>
/// How values that come in batches are reduced. Sum, Average, Min and Max give nothing for no values.
/// </summary>
internal enum Reduction { Count, Exists, Sum, Average, Min, Max, Collect }

internal sealed record Accumulation(Reduction Reduction, Plan Input, Collation Collation, SourcePosition Position)
    : PlanNode;

/// <summary>Feeds all the accumulations from each part of a node, and gives a tuple of their results.</summary>
internal sealed record StreamedFold(Plan Origin, Variable Part, ImmutableArray<Accumulation> Accumulations)
    : StreamingPlan
{
    public override Operator Build(OperatorBuilder builder) =>
        new StreamedFoldOperator(builder.Build(Origin), builder.Declare(Part), new(Accumulations, builder));

    protected override SequenceType Infer() => ItemType.Any.One;
}

/// <summary>A <see cref="GroupBy"/> whose tuples have the keys, then the results of accumulations.</summary>
/// <param name="Tuples">The tuples to group.</param>
/// <param name="Keys">The collation of each key.</param>
/// <param name="Tuple">Each of the tuples, for the accumulations of its group.</param>
/// <param name="Accumulations">What is kept of a group.</param>
internal sealed record FoldedGroups(
    Plan Tuples, ImmutableArray<Collation> Keys, Variable Tuple, ImmutableArray<Accumulation> Accumulations)
    : StreamingPlan
{
    public override Operator Build(OperatorBuilder builder) =>
        new FoldedGroupsOperator(builder.Build(Tuples), Keys, builder.Declare(Tuple), new(Accumulations, builder));

    protected override SequenceType Infer() => Tuples.Type;
}

/// <summary>The result of one accumulation, or the error that it has met.</summary>
internal sealed record Accumulated(Plan Tuple, int Index, SequenceType ResultType) : StreamingPlan
{
    public override Operator Build(OperatorBuilder builder) => new AccumulatedOperator(builder.Build(Tuple), Index);

    protected override SequenceType Infer() => ResultType;
}

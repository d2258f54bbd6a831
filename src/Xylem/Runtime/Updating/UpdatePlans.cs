using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Schema;
using Xylem.Updates;

namespace Xylem.Runtime;

/// <summary>
/// An expression that adds to the pending update list. Its type does not say that it is empty, so that nothing takes
/// that as a reason not to run it.
/// </summary>
internal abstract record UpdatingPlan : Plan, IActs, IBuildsOperator
{
    public abstract Operator Build(OperatorBuilder builder);

    protected override SequenceType Infer() => SequenceType.Any;
}

internal enum InsertPlace { Before, After, Into, AsFirst, AsLast }

internal sealed record InsertNodes(Plan Source, InsertPlace Place, Plan Target, ConstructionModes Modes) : UpdatingPlan
{
    public override Operator Build(OperatorBuilder builder) =>
        new InsertOperator(this, builder.Build(Source), builder.Build(Target));
}

internal sealed record DeleteNodes(Plan Target) : UpdatingPlan
{
    public override Operator Build(OperatorBuilder builder) => new DeleteOperator(builder.Build(Target));
}

internal sealed record ReplaceNode(Plan Target, Plan Replacement, ConstructionModes Modes) : UpdatingPlan
{
    public override Operator Build(OperatorBuilder builder) =>
        new ReplaceOperator(builder.Build(Target), builder.Build(Replacement), Modes);
}

/// <summary>The value is atomized.</summary>
internal sealed record ReplaceValue(Plan Target, Plan Value) : UpdatingPlan
{
    public override Operator Build(OperatorBuilder builder) =>
        new ReplaceValueOperator(builder.Build(Target), builder.Build(Value));
}

/// <summary>The name is atomized.</summary>
internal sealed record RenameNode(Plan Target, Plan Name, NamespaceScope Scope) : UpdatingPlan
{
    public override Operator Build(OperatorBuilder builder) =>
        new RenameOperator(builder.Build(Target), builder.Build(Name), Scope);
}

/// <summary><c>invoke updating</c>, on one function item.</summary>
internal sealed record UpdatingCall(Plan Function, ImmutableArray<Plan> Arguments) : UpdatingPlan
{
    public override Operator Build(OperatorBuilder builder) => new UpdatingCallOperator(
        builder.Build(Function), [.. Arguments.Select(argument => builder.Build(argument))]);
}

/// <summary>The body of an updating function item, which refuses any call but <c>invoke updating</c>.</summary>
internal sealed record UpdatingBody(Plan Body) : UpdatingPlan
{
    public override Operator Build(OperatorBuilder builder) => new UpdatingBodyOperator(builder.Build(Body));
}

/// <summary>The body of a try: its updates are checked against each other, and dropped if it fails.</summary>
internal sealed record TentativeUpdates(Plan Body) : UpdatingPlan
{
    public override Operator Build(OperatorBuilder builder) => new TentativeUpdatesOperator(builder.Build(Body));
}

/// <summary>An updating query: runs its body, applies the list, and gives the host the outcome.</summary>
internal sealed record ApplyUpdates(
    Plan Body, RevalidationMode Revalidation, bool InheritsNamespaces, SchemaSet? Schemas) : UpdatingPlan
{
    public override Operator Build(OperatorBuilder builder) =>
        new ApplyUpdatesOperator(builder.Build(Body), new(Revalidation, InheritsNamespaces, Schemas));
}

/// <summary>The copy that a copy clause makes of its one node.</summary>
internal sealed record CopyNode(Plan Source, ConstructionModes Modes) : Plan, IActs, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) => new CopyNodeOperator(builder.Build(Source), Modes);

    protected override SequenceType Infer() => ItemType.AnyNode.One;
}

/// <summary>Runs a modify clause with a list of its own, and gives what that makes of each of the copies.</summary>
internal sealed record ModifyCopies(
    Plan Copies, Plan Body, RevalidationMode Revalidation, bool InheritsNamespaces, SchemaSet? Schemas)
    : Plan, IActs, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) => new ModifyCopiesOperator(
        builder.Build(Copies), builder.Build(Body), new(Revalidation, InheritsNamespaces, Schemas));

    protected override SequenceType Infer() => new(ItemType.AnyNode, Copies.Type.Occurrence);
}

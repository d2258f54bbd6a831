using Xylem.Model;
using Xylem.Plans;
using Xylem.Schema;
using Xylem.Updates;

namespace Xylem.Runtime;

/// <summary>Evaluates an updating expression of a script, and applies its updates.</summary>
internal sealed record Snapshot(Plan Body, RevalidationMode Revalidation, bool InheritsNamespaces, SchemaSet? Schemas)
    : ScriptPlan, IBuildsOperator
{
    public Operator Build(OperatorBuilder builder) =>
        new SnapshotOperator(builder.Build(Body), new(Revalidation, InheritsNamespaces, Schemas));

    // The updates may rename or retype the nodes of the value.
    protected override SequenceType Infer() =>
        Body.Type.ItemType is AtomicItemType ? Body.Type : Body.Type with { ItemType = ItemType.Any };
}

internal sealed class SnapshotOperator(Operator body, UpdateModes modes) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var script = frame.Execution.Script;
        try
        {
            var value = body.Evaluate(frame);
            script.ApplyUpdates(modes);
            return script.Current(value);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
        finally
        {
            frame.Execution.Updates.Pending.DiscardFrom(0);
        }
    }
}

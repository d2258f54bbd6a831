using Xylem.Model;
using Xylem.Plans;
using Xylem.Updates;

namespace Xylem.Runtime;

internal sealed class ApplyUpdatesOperator(Operator body, UpdateModes modes) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        try
        {
            var value = body.Evaluate(frame);
            frame.Execution.Updates.Apply(modes, isLast: true);
            frame.Execution.ReportUpdates();
            return value;
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

internal sealed class TentativeUpdatesOperator(Operator body) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var pending = frame.Execution.Updates.Pending;
        var (start, hasSucceeded) = (pending.Count, false);
        try
        {
            var value = body.Evaluate(frame);
            TreeEdits.Of(pending.From(start));
            hasSucceeded = true;
            return value;
        }
        finally
        {
            if (!hasSucceeded)
                pending.DiscardFrom(start);
        }
    }
}

internal sealed class CopyNodeOperator(Operator source, ConstructionModes modes) : ItemOperator
{
    public override Item First(Frame frame)
    {
        try
        {
            var value = source.Evaluate(frame);
            return value is { IsEmpty: false, IsMany: false, Single.IsNode: true }
                ? Copy(value.Single.AsNode)
                : throw ErrorCode.XUTY0013.Error($"only one node can be copied, and not {Describe.Sequence(value)}");
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    private Node Copy(Node node)
    {
        if (node.Kind > NodeKind.Element)
            return TreeBuilder.Leaf(node.Kind, node.Name, node.StringValue);

        var builder = Schema.ValidationRoot.StartCopy(node);
        node.WriteTo(new NodeCopier(builder, new StartTag(), NamespaceScope.Empty, modes));
        return builder.Tree.Root;
    }
}

internal sealed class ModifyCopiesOperator(Operator copies, Operator body, UpdateModes modes) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        try
        {
            var nodes = copies.Evaluate(frame).ToArray();
            var pending = Collect(frame);
            RequireWithin(nodes, pending);
            var revisions = Revision.Of(pending, modes, keepsDetached: false, frame.Execution.Settings.Cancellation);
            return Sequence.Of(Array.ConvertAll(nodes, copy =>
                revisions.Find(revision => revision.Source == copy.AsNode.Tree) is { } made ? made.Result.Root : copy));
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    private static void RequireWithin(Item[] copies, PendingUpdates pending)
    {
        HashSet<Tree> trees = [.. copies.Select(copy => copy.AsNode.Tree)];
        foreach (var (kind, target, _, position) in pending.From(0))
        {
            if (kind == PrimitiveKind.Put)
                throw ErrorCode.XUDY0037.Error("fn:put cannot be used in a modify clause", position);
            if (!trees.Contains(target.Tree))
                throw ErrorCode.XUDY0014.Error($"{target} is not part of a copy, so it cannot be modified", position);
        }
    }

    private PendingUpdates Collect(Frame frame)
    {
        var (state, own) = (frame.Execution.Updates, new PendingUpdates());
        var outer = state.Pending;
        state.Pending = own;
        try
        {
            body.Evaluate(frame);
            return own;
        }
        finally
        {
            state.Pending = outer;
        }
    }
}

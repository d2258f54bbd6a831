using Xylem.Model;
using Xylem.Updates;

namespace Xylem.Runtime;

internal static class ExecutionUpdates
{
    extension(Execution execution)
    {
        public UpdateState Updates => execution.Service(static owner => new UpdateState(owner.Settings.Cancellation));

        /// <summary>Hands over all that has been applied. It is the last act of an execution.</summary>
        public void ReportUpdates()
        {
            var outcome = execution.Updates.Outcome;
            if (execution.Settings.Updated is { } receive)
                receive(outcome);
            else if (outcome.Puts.Count > 0)
                DocumentStore.Write(outcome.Puts);
        }
    }
}

/// <summary>A basic updating expression: it checks its operands, and adds primitives to the pending list.</summary>
internal abstract class UpdateOperator : Operator
{
    public sealed override Sequence Evaluate(Frame frame)
    {
        try
        {
            Update(frame);
            return Sequence.Empty;
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    protected abstract void Update(Frame frame);

    protected void Add(Frame frame, PrimitiveKind kind, Node target, object? operand = null) =>
        frame.Execution.Updates.Pending.Add(kind, target, operand, Position);

    /// <summary>The one node that a target expression must give.</summary>
    protected static Node Target(Sequence value, Func<NodeKind, bool> isAllowed, ErrorCode wrong, string expected) =>
        value.IsEmpty ? throw ErrorCode.XUDY0027.Error($"the target must be {expected}, but it is empty")
        : !value.IsMany && value.Single.IsNode && isAllowed(value.Single.AsNode.Kind) ? value.Single.AsNode
        : throw wrong.Error($"the target must be {expected}, but it is {Describe.Sequence(value)}");

    protected static Node ReplacedTarget(Sequence value) => Target(
        value,
        static kind => kind is not (NodeKind.Document or NodeKind.Namespace),
        ErrorCode.XUTY0008,
        "one element, attribute, text node, comment or processing instruction");

    /// <summary>Refuses a name whose prefix means something else on an element.</summary>
    protected static void RequireCompatible(QName name, Node element)
    {
        if (element.Scope.Find(name.Prefix) is { Length: > 0 } bound && bound != name.NamespaceUri)
        {
            var binding = name.Prefix.Length == 0 ? "the default namespace" : $"the prefix \"{name.Prefix}\" bound to";
            throw ErrorCode.XUDY0023.Error($"the name {name.Expanded} conflicts with {binding} {bound} on {element}");
        }
    }

    protected static void RequireCompatible(Node[] attributes, Node element)
    {
        foreach (var attribute in attributes)
        {
            if (attribute.Name is { NamespaceUri.Length: > 0 } name)
                RequireCompatible(name, element);
        }
    }
}

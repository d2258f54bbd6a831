using Xylem.Model;
using Xylem.Plans;
using Xylem.Updates;

namespace Xylem.Runtime;

internal sealed class InsertOperator(InsertNodes plan, Operator source, Operator target) : UpdateOperator
{
    private readonly PrimitiveKind kind = plan.Place switch
    {
        InsertPlace.Before => PrimitiveKind.InsertBefore,
        InsertPlace.After => PrimitiveKind.InsertAfter,
        InsertPlace.Into => PrimitiveKind.InsertInto,
        InsertPlace.AsFirst => PrimitiveKind.InsertIntoAsFirst,
        _ => PrimitiveKind.InsertIntoAsLast,
    };

    protected override void Update(Frame frame)
    {
        var content = InsertionSequence.Of(source, plan.Modes, frame);
        if (content.HasLateAttribute)
            throw ErrorCode.XUTY0004.Error("attributes must come before the other nodes that are inserted");

        var isBeside = plan.Place is InsertPlace.Before or InsertPlace.After;
        var node = isBeside ? Sibling(target.Evaluate(frame)) : Container(target.Evaluate(frame));
        var parent = !isBeside ? node
            : node.Parent ?? throw ErrorCode.XUDY0029.Error($"{node} has no parent, so nothing can go beside it");
        if (content.Attributes.Length > 0)
        {
            if (parent.Kind != NodeKind.Element)
                throw (isBeside ? ErrorCode.XUDY0030 : ErrorCode.XUTY0022).Error("a document cannot have attributes");
            RequireCompatible(content.Attributes, parent);
            Add(frame, PrimitiveKind.InsertAttributes, parent, content.Attributes);
        }

        if (content.Children.Length > 0)
            Add(frame, kind, node, content.Children);
    }

    private static Node Container(Sequence value) =>
        Target(value, static kind => kind <= NodeKind.Element, ErrorCode.XUTY0005, "one element or document");

    private static Node Sibling(Sequence value) => Target(
        value,
        static kind => kind is not (NodeKind.Document or NodeKind.Attribute or NodeKind.Namespace),
        ErrorCode.XUTY0006,
        "one element, text node, comment or processing instruction");
}

internal sealed class DeleteOperator(Operator target) : UpdateOperator
{
    protected override void Update(Frame frame)
    {
        foreach (var item in target.Evaluate(frame))
        {
            if (!item.IsNode || item.AsNode.Tree.Owner is not null)
                throw ErrorCode.XUTY0007.Error($"{Describe.Item(item)} cannot be deleted");
            if (item.AsNode.Parent is not null)
                Add(frame, PrimitiveKind.Delete, item.AsNode);
        }
    }
}

internal sealed class ReplaceOperator(Operator target, Operator replacement, ConstructionModes modes) : UpdateOperator
{
    protected override void Update(Frame frame)
    {
        var (attributes, children, _) = InsertionSequence.Of(replacement, modes, frame);
        var node = ReplacedTarget(target.Evaluate(frame));
        var parent = node.Parent ?? throw ErrorCode.XUDY0009.Error($"{node} has no parent, so it cannot be replaced");
        var isAttribute = node.Kind == NodeKind.Attribute;
        if (isAttribute && children.Length > 0)
            throw ErrorCode.XUTY0011.Error($"only attributes can replace {node}");
        if (!isAttribute && attributes.Length > 0)
            throw ErrorCode.XUTY0010.Error($"an attribute cannot replace {node}");

        RequireCompatible(attributes, parent);
        Add(frame, PrimitiveKind.ReplaceNode, node, isAttribute ? attributes : children);
    }
}

internal sealed class ReplaceValueOperator(Operator target, Operator value) : UpdateOperator
{
    protected override void Update(Frame frame)
    {
        var text = ConcatenationOperator.Join(value.Evaluate(frame));
        var node = ReplacedTarget(target.Evaluate(frame));
        if (node.Kind == NodeKind.Comment && (text.Contains("--", StringComparison.Ordinal) || text.EndsWith('-')))
            throw ErrorCode.XQDY0072.Error("a comment cannot contain \"--\" or end with \"-\"");
        if (node.Kind == NodeKind.ProcessingInstruction && text.Contains("?>", StringComparison.Ordinal))
            throw ErrorCode.XQDY0026.Error("a processing instruction cannot contain \"?>\"");

        Add(frame, PrimitiveKind.ReplaceValue, node, text);
    }
}

internal sealed class RenameOperator(Operator target, Operator name, NamespaceScope scope) : UpdateOperator
{
    private readonly NodeNameOperator elementName = new(NodeKind.Element, scope, name);
    private readonly NodeNameOperator attributeName = new(NodeKind.Attribute, scope, name);
    private readonly NodeNameOperator instructionName = new(NodeKind.ProcessingInstruction, scope, name);

    protected override void Update(Frame frame)
    {
        var node = Target(
            target.Evaluate(frame),
            static kind => kind is NodeKind.Element or NodeKind.Attribute or NodeKind.ProcessingInstruction,
            ErrorCode.XUTY0012,
            "one element, attribute or processing instruction");
        var naming = node.Kind == NodeKind.Element ? elementName
            : node.Kind == NodeKind.Attribute ? attributeName
            : instructionName;
        var newName = naming.First(frame).AsQName;
        if (node.Kind == NodeKind.Element)
            RequireCompatible(newName, node);
        else if (newName.NamespaceUri.Length > 0 && node.Parent is { } parent)
            RequireCompatible(newName, parent);

        Add(frame, PrimitiveKind.Rename, node, newName);
    }
}

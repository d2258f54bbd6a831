using Xylem.Model;

namespace Xylem.Schema;

/// <summary>The rules on the operand of validation.</summary>
internal static class ValidationRoot
{
    /// <summary>The element at which assessment starts.</summary>
    public static Node Of(Node operand) => operand.Kind switch
    {
        NodeKind.Element => operand,
        NodeKind.Document =>
            operand.Children.Where(child => child.Kind is NodeKind.Element or NodeKind.Text).Take(2).ToArray()
                is [{ Kind: NodeKind.Element } root]
                ? root
                : throw ErrorCode.XQDY0061.Error("a document to validate must have one element and no text beside it"),
        _ => throw ErrorCode.XQTY0030.Error($"only a document or an element can be validated, and not {operand}"),
    };

    /// <summary>A builder for the copy of an operand, in which each node has the base URI of its original.</summary>
    public static TreeBuilder StartCopy(Node operand) => new(operand.Tree.EndOf(operand.Index) - operand.Index)
    {
        Tree =
        {
            BaseUri = operand.Parent is { } parent ? parent.BaseUri : operand.Tree.BaseUri,
            UnparsedEntities = operand.Tree.UnparsedEntities,
        },
    };
}

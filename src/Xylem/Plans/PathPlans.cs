using Xylem.Model;

namespace Xylem.Plans;

/// <summary>For each node of the input in turn, the nodes on an axis that pass a test, in the axis's order.</summary>
internal sealed record Step(Plan Input, Axis Axis, NodeTest Test) : Plan
{
    protected override SequenceType Infer()
    {
        var isSingle = Axis is Axis.Self or Axis.Parent
            || (Axis == Axis.Attribute && Test is KindTest { Name: not null });
        var each = isSingle ? Occurrence.ZeroOrOne : Occurrence.ZeroOrMore;
        return new(Test, Input.Type.Occurrence.Times(each));
    }
}

/// <summary>
/// The result of <c>/</c>: nodes in document order without duplicates, other items as they are, and XPTY0018 for a
/// mixture.
/// </summary>
internal sealed record InDocumentOrder(Plan Input) : Plan
{
    protected override SequenceType Infer() => Input.Type;
}

/// <summary>A leading <c>/</c>: the root of one node, which must be a document node.</summary>
internal sealed record DocumentRoot(Plan Node) : Plan
{
    protected override SequenceType Infer() => new KindTest(NodeKind.Document).One;
}

internal enum SetOperator { Union, Intersect, Except }

/// <summary>Combines two sequences of nodes, which may be in any order.</summary>
internal sealed record SetOperation(SetOperator Operator, Plan Left, Plan Right) : Plan
{
    protected override SequenceType Infer() => Operator == SetOperator.Union
        ? Left.Type.ItemType.Union(Right.Type.ItemType).ZeroOrMore
        : Left.Type with { Occurrence = Left.Type.Occurrence | Occurrence.ZeroOrOne };
}

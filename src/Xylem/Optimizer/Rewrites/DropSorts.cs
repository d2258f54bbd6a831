using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>sort(E)</c> → <c>E</c>, where E is in document order already or where order and duplicates do not count.
/// </summary>
internal sealed class DropSorts : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context) => plan switch
    {
        InDocumentOrder sort
            when sort.Type.ItemType is AtomicItemType || context.Orders.Of(sort.Input) != NodeOrder.Unknown =>
            sort.Input,
        InDocumentOrder { Input: For { Body: InDocumentOrder inner } loop } sort when IsNodes(inner) =>
            sort with { Input = loop with { Body = inner.Input } },
        Exists { Input: InDocumentOrder sort } when IsNodes(sort) => new Exists(sort.Input),
        GeneralComparison test when Unsorted(test.Left) is { } left => test with { Left = left },
        GeneralComparison test when Unsorted(test.Right) is { } right => test with { Right = right },
        _ => null,
    };

    // Steps that go up or sideways can find one node very many times.
    private static Atomize? Unsorted(Plan operand) =>
        operand is Atomize { Input: InDocumentOrder { Input: Step { Axis: Axis.Child or Axis.Attribute } step } } values
            ? values with { Input = step }
            : null;
}

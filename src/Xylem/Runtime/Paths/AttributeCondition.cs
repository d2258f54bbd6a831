using System.Text;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// The <c>@name = "value"</c> that a filter starts with. The filter's input may leave out elements that fail it; the
/// filter still tests those that come.
/// </summary>
internal sealed class AttributeCondition(QName name, string value)
{
    public int Hash { get; } = AttributeIndex.Hash(Encoding.UTF8.GetBytes(value));

    public static AttributeCondition? Of(Filter filter) =>
        filter.Input is Step { Test: KindTest { Kind: NodeKind.Element } }
        && (filter.Predicate is And all ? all.Operands[0] : filter.Predicate) is GeneralComparison test
        && test.Operator == ComparisonOperator.Equal
        && ReferenceEquals(test.Collation, Collation.Codepoint)
        && (Of(test.Left, test.Right, filter.Focus) ?? Of(test.Right, test.Left, filter.Focus)) is { } condition
        && !CountsItems(filter)
            ? condition
            : null;

    /// <summary>The index for the elements that have a code, if the tree can have one.</summary>
    public AttributeIndex? IndexIn(Tree tree, int elementCode) =>
        tree is { Annotations: null, Indexes: { } indexes } && tree.Names.Find(name) is > 0 and var id
            ? indexes.OfAttribute(elementCode, id)
            : null;

    private static AttributeCondition? Of(Plan key, Plan other, Focus focus) =>
        key is Atomize { Input: Step { Axis: Axis.Attribute, Input: VariableReference owner } step }
        && owner.Variable == focus.Item
        && step.Test is KindTest { Kind: NodeKind.Attribute, Name: { } name }
        && other is Constant { Value: { IsMany: false, Single.Reference: string value } }
            ? new AttributeCondition(name, value)
            : null;

    private static bool CountsItems(Filter filter) => PlanChildren.Contains(
        filter.Predicate,
        plan => plan is VariableReference { Variable: var read }
            && (read == filter.Focus.Position || read == filter.Focus.Size));
}

using System.Text;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// A general comparison of a step's nodes with a constant, as in <c>@price > 10</c>. The text of one untyped node is
/// compared where it lies, and every other case goes the general way.
/// </summary>
internal sealed class NodeValueComparisonOperator : BooleanOperator
{
    private readonly Operator nodes;
    private readonly Item constant;
    private readonly AtomizeOperator atomize;
    private readonly GeneralComparisonOperator general;
    private readonly Outcomes outcomes;
    private readonly bool wantsEqual;
    private readonly byte[]? text;
    private readonly double number;

    public NodeValueComparisonOperator(GeneralComparison plan, Operator nodes)
    {
        (this.nodes, constant) = (nodes, ((Constant)plan.Right).Value.Single);
        atomize = new AtomizeOperator(nodes) { Position = plan.Left.Position };
        general = new(plan, atomize, new ConstantOperator(constant)) { Position = plan.Position };
        (outcomes, wantsEqual) = (new Outcomes(plan.Operator), plan.Operator == ComparisonOperator.Equal);
        if (constant.Reference is string value)
            text = Encoding.UTF8.GetBytes(value);
        else
            number = Numbers.ToDouble(constant);
    }

    /// <summary>The step that a comparison of this form atomizes, or null for another form.</summary>
    public static Step? StepOf(GeneralComparison plan) =>
        plan is { Left: Atomize { Input: Step step }, Right: Constant { Value: { Count: 1, Single: var constant } } }
        && (constant.Reference is string
            ? plan.Operator <= ComparisonOperator.NotEqual && ReferenceEquals(plan.Collation, Collation.Codepoint)
            : constant.Kind.IsNumeric)
            ? step
            : null;

    public override bool Test(Frame frame)
    {
        if (nodes.Laziness == Laziness.Preferred)
            return general.Test(frame);

        var found = nodes.Evaluate(frame);
        if (found.Single is { Reference: Tree { Annotations: null } tree, Bits: var index }
            && tree.KindOf((int)index) is NodeKind.Element or NodeKind.Attribute or NodeKind.Text)
        {
            var value = tree.TextOf((int)index);
            if (text is not null)
                return value.SequenceEqual(text) == wantsEqual;
            if (NumberParser.TryParseFloatingPoint(value, isFloat: false, out var parsed))
                return outcomes.Include(parsed, number);
        }

        return !found.IsEmpty && general.Compare(atomize.Apply(found), constant, frame.Execution);
    }
}

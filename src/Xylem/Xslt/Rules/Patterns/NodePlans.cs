using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Small plans that ask about the node in a variable.</summary>
internal static class NodePlans
{
    public static Plan All(params IEnumerable<Plan> tests) => Joined(tests, neutral: true);

    public static Plan Any(IEnumerable<Plan> tests) => Joined(tests, neutral: false);

    public static Plan Is(Variable item, ItemType type) =>
        item.Type.ItemType.IsSubtypeOf(type) ? Constant.Of(true) : new InstanceOf(item.At(default), type.One);

    public static Plan IsSame(Variable left, Variable right) =>
        new NodeComparison(ComparisonOperator.Equal, left.At(default), right.At(default));

    public static Plan IsNoChild(Variable node) =>
        Any([Is(node, new KindTest(NodeKind.Attribute)), Is(node, new KindTest(NodeKind.Namespace))]);

    public static Plan HasNoParent(Variable node) => new Not(new Exists(Along(node, Axis.Parent)));

    public static Plan Along(Variable node, Axis axis) => new Step(node.At(default), axis, ItemType.AnyNode);

    public static Plan RootOf(Variable node) => Xsl.Call("root-of", default, node.At(default));

    /// <summary>Looks for a node among some that are in document order.</summary>
    public static Plan IsAmong(Variable node, Plan sorted) => Xsl.Call("is-among", default, node.At(default), sorted);

    public static Plan Some(Plan nodes, Func<Variable, Plan> test) => new Exists(Where(nodes, test));

    public static Plan Where(Plan nodes, Func<Variable, Plan> test)
    {
        var focus = LoopFocus.Over(nodes);
        return new Filter(focus, nodes, test(focus.Item));
    }

    private static Plan Joined(IEnumerable<Plan> tests, bool neutral)
    {
        var open = tests.Where(test => test is not Constant known || known.Value.Single.AsBoolean != neutral).ToList();
        return open switch
        {
            [] => Constant.Of(neutral),
            [var only] when only.Type == SequenceType.Boolean => only,
            [var only] => new BooleanValue(only),
            _ => neutral ? new And([.. open]) : new Or([.. open]),
        };
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>What is known of the order of a plan's nodes.</summary>
internal enum NodeOrder
{
    Unknown,

    /// <summary>In document order, without duplicates.</summary>
    Sorted,

    /// <summary>Sorted, and none is inside another, so that their subtrees are in order too.</summary>
    Disjoint,
}

/// <summary>Infers the order of nodes from the way in which they are selected.</summary>
internal sealed class NodeOrders
{
    // Paths are short; giving up on a very long one keeps the time linear.
    private const int Deepest = 48;

    private readonly Dictionary<object, Plan> values = [];

    /// <summary>Records the value of a local or global variable.</summary>
    public void Define(object variable, Plan value) => values[variable] = value;

    public NodeOrder Of(Plan plan) => Of(plan, Deepest);

    /// <summary>Tells whether all the nodes of a plan are in the subtree of a variable's node.</summary>
    public static bool StaysWithin(Plan plan, Variable origin)
    {
        for (var next = plan; next is not null;)
        {
            if (next is VariableReference reference)
                return reference.Variable == origin;
            next = next is Step { Axis: <= Axis.Self } step ? step.Input : Selected(next);
        }

        return false;
    }

    // The plan of whose items this one gives some, in the same order.
    private static Plan? Selected(Plan plan) => plan switch
    {
        Filter filter => filter.Input,
        InvariantFilter filter => filter.Input,
        ItemAt item => item.Input,
        LastItem item => item.Input,
        Take take => take.Input,
        Check check => check.Input,
        Conversion { Required.ItemType: NodeTest } conversion => conversion.Input,
        _ => null,
    };

    private NodeOrder Of(Plan plan, int depth) => plan switch
    {
        { Type.IsAtMostOne: true } or Outermost => NodeOrder.Disjoint,
        InDocumentOrder or SetOperation => NodeOrder.Sorted,
        _ when depth == 0 => NodeOrder.Unknown,
        Step step => After(step, Of(step.Input, depth - 1)),
        For loop when StaysWithin(loop.Body, loop.Focus.Item) && Of(loop.Input, depth - 1) == NodeOrder.Disjoint =>
            Of(loop.Body, depth - 1),
        For { Input.Type.IsAtMostOne: true } loop => Of(loop.Body, depth - 1),
        Let let => Of(let.Body, depth - 1),
        VariableReference { Variable: var local } when values.TryGetValue(local, out var value) => Of(value, depth - 1),
        GlobalReference { Variable: var global } when values.TryGetValue(global, out var value) => Of(value, depth - 1),
        _ => Selected(plan) is { } input ? Of(input, depth - 1) : NodeOrder.Unknown,
    };

    private static NodeOrder After(Step step, NodeOrder origins) => (step.Axis, origins) switch
    {
        (Axis.Self, _) => origins,
        (Axis.Attribute, not NodeOrder.Unknown) or (Axis.Child, NodeOrder.Disjoint) => NodeOrder.Disjoint,
        (Axis.Descendant or Axis.DescendantOrSelf, NodeOrder.Disjoint) => NodeOrder.Sorted,
        (Axis.FollowingSibling, _) when step.Input.Type.IsAtMostOne => NodeOrder.Disjoint,
        (Axis.Following, _) when step.Input.Type.IsAtMostOne => NodeOrder.Sorted,
        _ => NodeOrder.Unknown,
    };
}

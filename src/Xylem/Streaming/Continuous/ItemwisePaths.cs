using Xylem.Model;
using Xylem.Optimizer;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>
/// <c>$stream/path</c> → <c>$stream ! (./path)</c>. The items of a stream are separate trees in document order, so a
/// path that stays inside each of them is sorted item by item.
/// </summary>
internal static class ItemwisePaths
{
    public static Plan? Of(Plan plan, FactFinder facts) => plan switch
    {
        InDocumentOrder { Type.ItemType: AtomicItemType } values => values.Input,
        InDocumentOrder path => InEachTree(path.Input, facts, rest => path with { Input = rest }),
        Outermost nodes => InEachTree(nodes.Input, facts, rest => nodes with { Input = rest }),
        _ => null,
    };

    private static For? InEachTree(Plan nodes, FactFinder facts, Func<Plan, Plan> order)
    {
        var item = new Variable(null, ItemType.AnyNode.One);
        return Split(nodes, item, facts) is var (roots, rest)
            ? new For(new Focus(item), roots, order(rest)) { Position = nodes.Position }
            : null;
    }

    /// <summary>The separate trees that a path starts from, and the rest of it as it applies to one of them.</summary>
    private static (Plan Roots, Plan Within)? Split(Plan plan, Variable item, FactFinder facts) => plan switch
    {
        _ when AreSeparate(plan) => plan.Type.ItemType.IsSubtypeOf(ItemType.AnyNode)
            ? (plan, Check.Of(new VariableReference(item), plan.Type.ItemType.One, "an item of the stream"))
            : null,
        Pipelined part => Split(part.Inner, item, facts),
        Check check when Split(check.Input, item, facts) is var (roots, rest) => (roots, check with { Input = rest }),
        For loop when !facts.Of(loop.Body).UsesPositionOrSize(loop.Focus) && StaysWithin(loop.Body, loop.Focus.Item)
            && Split(loop.Input, item, facts) is var (roots, rest) => (roots, loop with { Input = rest }),
        Filter { MayBePositional: false } filter when !facts.Of(filter.Predicate).UsesPositionOrSize(filter.Focus)
            && Split(filter.Input, item, facts) is var (roots, rest) => (roots, filter with { Input = rest }),
        _ => null,
    };

    private static bool AreSeparate(Plan plan, Variable? item = null) => plan switch
    {
        ExternalValue or ElementConstructor or DocumentConstructor or Constant { Value.IsEmpty: true } => true,
        VariableReference use => use.Variable == item,
        Pipelined part => AreSeparate(part.Inner, item),
        Check check => AreSeparate(check.Input, item),
        Conversion conversion => AreSeparate(conversion.Input, item),
        Filter filter => AreSeparate(filter.Input, item),
        InvariantFilter filter => AreSeparate(filter.Input, item),
        BuiltInCall call => (call.Is("subsequence") || call.Is("filter")) && AreSeparate(call.Arguments[0], item),
        If choice => AreSeparate(choice.Then, item) && AreSeparate(choice.Else, item),
        Let let => AreSeparate(let.Body, item),
        For loop => AreSeparate(loop.Body, AreSeparate(loop.Input, item) ? loop.Focus.Item : null),
        Window window => AreSeparate(window.Body),
        _ => false,
    };

    /// <summary>Tells whether all the nodes that an expression gives are in a variable's tree, or are new.</summary>
    private static bool StaysWithin(Plan plan, Variable node) => plan switch
    {
        { Type.ItemType: AtomicItemType } or ElementConstructor or Constant { Value.IsEmpty: true } => true,
        VariableReference use => use.Variable == node,
        For loop => StaysWithin(loop.Input, node)
            && (StaysWithin(loop.Body, loop.Focus.Item) || StaysWithin(loop.Body, node)),
        Let let => StaysWithin(let.Body, node),
        If choice => StaysWithin(choice.Then, node) && StaysWithin(choice.Else, node),
        SetOperation or SequenceOf => PlanChildren.Of(plan).TrueForAll(operand => StaysWithin(operand, node)),
        Step or Filter or InvariantFilter or ItemAt or LastItem or Take or InDocumentOrder or Outermost or Check =>
            StaysWithin(PlanChildren.Of(plan)[0], node),
        _ => false,
    };
}

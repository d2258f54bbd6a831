using Xylem.Model;
using Xylem.Optimizer;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>
/// Recognizes the paths that can be taken slice by slice: whether they select a node depends only on the node and its
/// ancestors, which every slice has, and on predicates that see the same in every slice.
/// </summary>
/// <param name="facts">Of the plan.</param>
/// <param name="origin">The variable of the streamed node.</param>
/// <param name="isDocument">True if that is the whole source, and so its own root.</param>
internal sealed class DownwardPath(FactFinder facts, Variable origin, bool isDocument)
{
    private const int Longest = 100;

    /// <summary>
    /// The parts of a path that run in each slice, down to its origin, without predicates and loop bodies.
    /// </summary>
    public static IEnumerable<Plan> Spine(Plan path)
    {
        Stack<Plan> waiting = new([path]);
        while (waiting.TryPop(out var next))
        {
            yield return next;
            if (next is SetOperation set)
                waiting.Push(set.Right);
            if (InputOf(next) is { } input)
                waiting.Push(input);
        }
    }

    /// <summary>True if all that a plan gives is strictly inside a variable's node.</summary>
    public static bool StepsDown(Plan plan, Variable node) =>
        StaysWithin(plan, node, Longest)
        && Spine(plan).All(part => part is Step or Filter or ItemAt or LastItem or Take or VariableReference)
        && Spine(plan).Any(part => part is Step { Axis: Axis.Child or Axis.Attribute or Axis.Descendant });

    public static Plan? InputOf(Plan plan) => plan switch
    {
        Step step => step.Input,
        Filter filter => filter.Input,
        For loop => loop.Input,
        InDocumentOrder sort => sort.Input,
        Outermost nodes => nodes.Input,
        SetOperation set => set.Left,
        DocumentRoot root => root.Node,
        Check check => check.Input,
        Conversion conversion => conversion.Input,
        Atomize values => values.Input,
        InvariantFilter filter => filter.Input,
        ItemAt item => item.Input,
        LastItem item => item.Input,
        Take take => take.Input,
        _ => null,
    };

    /// <summary>
    /// True if a plan works on each item of its input by itself, so that the input can come in batches.
    /// </summary>
    public static bool IsItemwise(Plan plan, FactFinder facts) => !facts.Of(plan).Effects.HasFlag(Effects.Acts)
        && plan switch
        {
            Step or Atomize => true,
            Filter filter => !filter.MayBePositional && !facts.Of(filter.Predicate).UsesPositionOrSize(filter.Focus),
            InvariantFilter filter => filter.Predicate.Type.ItemType == ItemType.Boolean,
            For loop => !facts.Of(loop.Body).UsesPositionOrSize(loop.Focus),
            Check { Required.Occurrence: Occurrence.ZeroOrMore } => true,
            Conversion { Required.Occurrence: Occurrence.ZeroOrMore } => true,
            _ => false,
        };

    /// <summary>True for a path from the origin, or the origin itself.</summary>
    public bool Includes(Plan plan) => Includes(plan, isSorted: false, Longest);

    /// <summary>
    /// True for a path in document order that looks inside the origin, and so must read all its parts.
    /// </summary>
    public bool Consumes(Plan plan) =>
        Includes(plan) && new NodeOrders().Of(plan) != NodeOrder.Unknown
        && Spine(plan).Any(part => part is Step { Axis: Axis.Child or Axis.Descendant or Axis.DescendantOrSelf });

    private static bool StaysWithin(Plan plan, Variable node, int depth) => depth > 0 && plan switch
    {
        VariableReference reference => reference.Variable == node,
        Step { Axis: > Axis.Self } or DocumentRoot or Atomize or Conversion => false,
        For loop => StaysWithin(loop.Input, node, depth - 1) && StaysWithin(loop.Body, loop.Focus.Item, depth - 1),
        SequenceOf or SetOperation => PlanChildren.Of(plan).TrueForAll(part => StaysWithin(part, node, depth - 1)),
        _ => InputOf(plan) is { } input && StaysWithin(input, node, depth - 1),
    };

    // A loop is left to stream its own items, unless its results must be sorted, which only a slice can do.
    private bool Includes(Plan plan, bool isSorted, int depth) => depth > 0 && plan switch
    {
        _ when IsOrigin(plan) => true,
        InDocumentOrder or Outermost => Includes(InputOf(plan)!, isSorted: true, depth - 1),
        SetOperation set => Includes(set.Left, true, depth - 1) && Includes(set.Right, true, depth - 1),
        Step { Axis: > Axis.Self } or Atomize or Conversion { Required.ItemType: not NodeTest } => false,
        For loop when !isSorted || !StaysWithin(loop.Body, loop.Focus.Item, Longest) => false,
        _ => IsItemwise(plan, facts) && Includes(InputOf(plan)!, isSorted, depth - 1),
    };

    private bool IsOrigin(Plan plan) => plan switch
    {
        VariableReference reference => reference.Variable == origin,
        Check or Conversion { Required.ItemType: NodeTest } => IsOrigin(InputOf(plan)!),
        DocumentRoot root => isDocument && IsOrigin(root.Node),
        _ => false,
    };
}

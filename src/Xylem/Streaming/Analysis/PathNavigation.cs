using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Streaming;

/// <summary>The axes, over path states in place of nodes. Each gives the states of all the nodes that it may.</summary>
internal static class PathNavigation
{
    private static readonly KindTest AnyElement = new(NodeKind.Element);

    /// <summary>Steps along the child, attribute or descendant axis.</summary>
    public static Reach Down(Reach from, Axis axis, NodeTest test) => Reach.Of(from.Paths
        .Where(state => state.Test.NodeKind is null or NodeKind.Element or NodeKind.Document
            && state.Axis != Axis.Attribute)
        .Select(state => state.Role == PathRole.Interior ? state : state.Step(axis, test)));

    public static Reach Roots(Reach from) => Reach.Of(from.Paths.Select(state => state.Root));

    public static Reach Parents(Reach from, NodeTest test) =>
        Reach.Of(from.Paths.SelectMany(state => Above(state, test)));

    public static Reach Ancestors(Reach from, NodeTest test)
    {
        List<PathState> ancestors = [];
        foreach (var start in from.Paths)
        {
            for (var state = start; state is not null; state = state.Parent)
                ancestors.AddRange(Above(state, test));
        }

        return Reach.Of(ancestors);
    }

    /// <summary>
    /// Gives states that stand for some nodes and all inside them, and that no further step down adds to. That ends
    /// the analysis of a recursive function.
    /// </summary>
    public static Reach WithInteriors(Reach from)
    {
        List<PathState> closed = [];
        foreach (var state in from.Paths)
        {
            if (InteriorAround(state) is { } interior)
                closed.Add(interior);
            else
                closed.AddRange([state, state.Step(Axis.Descendant, ItemType.AnyNode, PathRole.Interior)]);
        }

        return Reach.Of(closed);
    }

    /// <summary>The same nodes, by the states that <see cref="WithInteriors"/> has made for them.</summary>
    public static Reach AsInteriors(Reach from) => Reach.Of(from.Paths.Select(state => InteriorAround(state) ?? state));

    private static PathState? InteriorAround(PathState state)
    {
        PathState? outermost = null;
        for (var above = state.Parent; above is not null; above = above.Parent)
            outermost = above.Steps.Find(step => step.Role == PathRole.Interior) ?? outermost;
        return outermost;
    }

    // The parent of a node that a search has found is its origin, or any element between the two.
    private static IEnumerable<PathState> Above(PathState state, NodeTest test)
    {
        if (state.Parent is not { } origin)
            yield break;
        if (origin.MayMatch(test.NodeKind ?? origin.Test.NodeKind ?? NodeKind.Element, (test as KindTest)?.Name))
            yield return origin;
        if (state.Role == PathRole.Interior)
            yield return state;
        else if (state.Axis == Axis.Descendant)
            yield return origin.Step(Axis.Descendant, test.NodeKind is null ? AnyElement : test, PathRole.Ancestor);
    }
}

namespace Xylem.Plans;

/// <summary>Reads the parts of a plan, for analyses that change nothing.</summary>
internal sealed class PlanChildren : PlanMapper
{
    private readonly List<Plan> found = [];

    /// <summary>The expressions directly inside a node, or inside those of its parts that are no expressions.</summary>
    public static List<Plan> Of(PlanNode node)
    {
        var children = new PlanChildren();
        children.MapChildren(node);
        return children.found;
    }

    /// <summary>All the expressions inside a node, with itself if it is one, each before those inside it.</summary>
    public static IEnumerable<Plan> Within(PlanNode node)
    {
        Stack<PlanNode> waiting = new([node]);
        while (waiting.TryPop(out var next))
        {
            if (next is Plan plan)
                yield return plan;

            var children = Of(next);
            for (var i = children.Count - 1; i >= 0; i--)
                waiting.Push(children[i]);
        }
    }

    public static bool Contains(PlanNode node, Func<Plan, bool> test) => Within(node).Any(test);

    protected override PlanNode Visit(PlanNode node)
    {
        if (node is not Plan plan)
            return MapChildren(node);

        found.Add(plan);
        return node;
    }
}

/// <summary>Replaces, from the top down, each expression for which a function gives another.</summary>
internal sealed class PlanReplacer(Func<Plan, Plan?> replace) : PlanMapper
{
    protected override PlanNode Visit(PlanNode node) => (node is Plan plan ? replace(plan) : null) ?? MapChildren(node);
}

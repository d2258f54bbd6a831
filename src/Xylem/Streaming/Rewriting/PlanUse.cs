using Xylem.Optimizer;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Streaming;

/// <summary>An expression at its place in a plan.</summary>
internal sealed class PlanUse(Plan plan, PlanUse? parent)
{
    public Plan Plan => plan;

    public PlanUse? Parent => parent;

    /// <summary>
    /// True if one evaluation of the whole plan may evaluate this expression more than once, or later.
    /// </summary>
    public bool IsRepeated { get; } = parent is not null && (parent.IsRepeated || Repeats(parent.Plan, plan));

    /// <summary>The outermost expressions in a plan that pass a test.</summary>
    public static List<PlanUse> Find(Plan root, Func<Plan, bool> test)
    {
        List<PlanUse> found = [];
        Stack<PlanUse> waiting = new([new PlanUse(root, null)]);
        while (waiting.TryPop(out var use))
        {
            if (test(use.Plan))
            {
                found.Add(use);
                continue;
            }

            var children = PlanChildren.Of(use.Plan);
            for (var i = children.Count - 1; i >= 0; i--)
                waiting.Push(new PlanUse(children[i], use));
        }

        return found;
    }

    /// <summary>The expressions around this one, from the whole plan inwards.</summary>
    public List<PlanUse> Ancestors()
    {
        List<PlanUse> ancestors = [];
        for (var use = parent; use is not null; use = use.Parent)
            ancestors.Add(use);
        ancestors.Reverse();
        return ancestors;
    }

    /// <summary>The aggregate that this expression's items go to, through steps that take each by itself.</summary>
    public Aggregate? FindAggregate(FactFinder facts, Func<Plan, bool>? isAlsoItemwise = null)
    {
        var use = this;
        while (use.Parent is { Plan: var next } && ReferenceEquals(DownwardPath.InputOf(next), use.Plan)
            && (DownwardPath.IsItemwise(next, facts) || isAlsoItemwise?.Invoke(next) == true))
        {
            use = use.Parent;
        }

        return (use.Parent is null ? null : Aggregate.Over(use.Plan, use.Parent.Plan))
            ?? Aggregate.Collecting(use.Plan);
    }

    // A try counts, since it would catch the errors of the input and leave it half read.
    private static bool Repeats(Plan parent, Plan child) => parent switch
    {
        For loop => !ReferenceEquals(child, loop.Input) && !loop.Input.Type.IsAtMostOne,
        Filter filter => !ReferenceEquals(child, filter.Input),
        Window window => !ReferenceEquals(child, window.Input),
        _ => parent is IRemembers or InlineFunction or TryCatch or IBuildsOperator,
    };
}

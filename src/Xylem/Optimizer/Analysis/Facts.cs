using Xylem.Plans;

namespace Xylem.Optimizer;

[Flags]
internal enum Effects
{
    None = 0,

    /// <summary>Each evaluation gives nodes of a new identity.</summary>
    CreatesNodes = 1,

    /// <summary>It may do something beside giving its value, such as tracing or calling the host.</summary>
    Acts = 2,
}

/// <summary>
/// A free variable of a plan. It is repeated if one evaluation of the plan may read it more than once.
/// </summary>
internal sealed record Use(Variable Variable, bool IsRepeated);

/// <summary>What rewrites need to know about a part of a plan.</summary>
internal sealed class Facts
{
    public List<Use> FreeVariables { get; } = [];

    public Effects Effects { get; set; }

    /// <summary>The number of nodes.</summary>
    public int Size { get; set; } = 1;

    public bool CallsDeclaredFunction { get; set; }

    public bool HasFilter { get; set; }

    /// <summary>True if it steps to a parent, an ancestor or a root.</summary>
    public bool Climbs { get; set; }

    /// <summary>True if it steps down or sideways, where there may be any number of nodes.</summary>
    public bool Searches { get; set; }

    public bool IsPure => Effects == Effects.None;

    public Use? UseOf(Variable? variable)
    {
        foreach (var use in FreeVariables)
        {
            if (use.Variable == variable)
                return use;
        }

        return null;
    }

    public bool Uses(Variable? variable) => UseOf(variable) is not null;

    public bool Uses(Focus focus) => Uses(focus.Item) || UsesPositionOrSize(focus);

    public bool UsesPositionOrSize(Focus focus) => Uses(focus.Position) || Uses(focus.Size);

    /// <summary>Takes in the facts of a child, which may be evaluated repeatedly.</summary>
    public void Include(Facts child, bool isRepeated)
    {
        Effects |= child.Effects;
        Size += child.Size;
        CallsDeclaredFunction |= child.CallsDeclaredFunction;
        HasFilter |= child.HasFilter;
        Climbs |= child.Climbs;
        Searches |= child.Searches;
        var isFirst = FreeVariables.Count == 0;
        foreach (var use in child.FreeVariables)
        {
            var isAgain = !isFirst && UseOf(use.Variable) is { } earlier && FreeVariables.Remove(earlier);
            FreeVariables.Add((isRepeated || isAgain) && !use.IsRepeated ? new Use(use.Variable, true) : use);
        }
    }
}

using System.Collections.Immutable;

namespace Xylem.Plans;

/// <summary>The one traversal of plans. A node is copied only if one of its children changes.</summary>
internal abstract class PlanMapper
{
    public T Map<T>(T node)
        where T : PlanNode =>
        (T)(StackGuard.IsLow ? StackGuard.Continue((this, node), state => state.Item1.Visit(state.node)) : Visit(node));

    public ImmutableArray<T> Map<T>(ImmutableArray<T> nodes)
        where T : PlanNode
    {
        T[]? changed = null;
        for (var i = 0; i < nodes.Length; i++)
        {
            var mapped = Map(nodes[i]);
            if (!ReferenceEquals(mapped, nodes[i]))
                (changed ??= [.. nodes])[i] = mapped;
        }

        return changed is null ? nodes : [.. changed];
    }

    /// <summary>Maps a variable, both where it is bound and where it is used.</summary>
    public virtual Variable Map(Variable variable) => variable;

    public ImmutableArray<Variable> Map(ImmutableArray<Variable> variables)
    {
        var mapped = ImmutableArray.CreateRange(variables, Map);
        return mapped.AsSpan().SequenceEqual(variables.AsSpan()) ? variables : mapped;
    }

    protected virtual PlanNode Visit(PlanNode node) => MapChildren(node);

    protected PlanNode MapChildren(PlanNode node) => PlanShape.MapChildren(node, this);
}

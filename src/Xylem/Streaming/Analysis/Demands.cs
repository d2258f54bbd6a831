using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>Why a document cannot be projected or streamed.</summary>
internal sealed record Obstacle(Plan Culprit, string Reason);

/// <summary>
/// Marks path states with what a query needs of their nodes, and keeps the first obstacle of each sort.
/// </summary>
internal sealed class Demands
{
    /// <summary>The expression whose demands are being marked.</summary>
    public Plan At { get; set; } = Constant.Empty;

    /// <summary>The document that is to be streamed, if there is one.</summary>
    public PathState? Streamed { get; set; }

    public Obstacle? AgainstProjection { get; private set; }

    public Obstacle? AgainstStreaming { get; private set; }

    /// <summary>The nodes are counted, named or otherwise told apart, so each must be built.</summary>
    public static Reach Nodes(Reach value)
    {
        foreach (var state in value.Paths)
            state.IsNeeded |= state.Role == PathRole.Selected;
        return value;
    }

    /// <summary>The nodes are copied or atomized.</summary>
    public Reach Subtrees(Reach value)
    {
        foreach (var state in Contents(Nodes(value)).Paths)
        {
            state.NeedsSubtree = true;
            state.IsNeeded = true;
        }

        return value;
    }

    /// <summary>Something looks inside the nodes, so each must lie within one slice.</summary>
    public Reach Contents(Reach value)
    {
        foreach (var state in value.Paths)
        {
            if (state.Axis != Axis.Attribute)
                KeepWhole(state);
        }

        return value;
    }

    /// <summary>The nodes are compared by identity or order, so none may have copies in several slices.</summary>
    public void Identities(Reach value)
    {
        foreach (var state in value.Paths)
            KeepWhole(state.Axis == Axis.Attribute ? state.Parent! : state);
        OneDocument(value);
    }

    // A streamed document is in no pool, so another expression that names it gets other nodes.
    public void OneDocument(Reach value)
    {
        if (value.Paths.Any(state => state.Root == Streamed) && value.Paths.Any(state => state.Root != Streamed))
            PreventStreaming("compares its nodes with those of what may be the same document");
    }

    /// <summary>All the items are kept at once.</summary>
    public Reach Held(Reach value, string what)
    {
        if (value.SpansSlices && value.HasNodes)
            PreventStreaming($"holds all its records {what}");
        return value.Item;
    }

    /// <summary>The nodes go where the analysis cannot follow.</summary>
    public void Escapes(Reach value, string where)
    {
        if (value.HasNodes)
            PreventProjection($"passes nodes {where}");
    }

    public void PreventProjection(string reason) => AgainstProjection ??= new Obstacle(At, reason);

    private void PreventStreaming(string reason) => AgainstStreaming ??= new Obstacle(At, reason);

    private void KeepWhole(PathState state)
    {
        state.IsWhole = true;
        var mayBeTop = state.Parent is null
            || (state.Parent.Parent is null && state.MayMatch(NodeKind.Element, null)
                && (state.Axis == Axis.Child || state.Test is not KindTest { LocalName: not null }));
        if (mayBeTop && state.Root == Streamed)
            PreventStreaming($"needs all of {(state.Parent is null ? "the document" : state)} at once");
    }
}

using Xylem.Model;

namespace Xylem.Updates;

/// <summary>
/// One version of a tree, which knows where its nodes went in the next. Only the newest holds its tree, so that a
/// long series of updates does not keep them all.
/// </summary>
internal sealed class TreeVersion(Tree tree, int change)
{
    private Tree? newest = tree;
    private TreeVersion? next;
    private NodeMap? map;
    private Dictionary<int, (TreeVersion Version, int Index)>? detached;

    /// <summary>Its place among the changed trees of the execution, or -1.</summary>
    public int Change { get; } = change;

    public void Supersede(TreeVersion version, NodeMap step) => (newest, next, map) = (null, version, step);

    /// <summary>Records that some nodes have left for a tree of their own.</summary>
    public void Detach(TreeVersion version, NodeMap step)
    {
        detached ??= [];
        for (var index = 0; index < version.newest!.Nodes.Count; index++)
        {
            if (step.SourceOf(index) is >= 0 and var source)
                detached[source] = (version, index);
        }
    }

    /// <summary>What a node of this version is now; null if it was dropped and not kept.</summary>
    public Node? Follow(int index)
    {
        var version = this;
        while (version.newest is null)
        {
            if (version.map!.ResultOf(index) is >= 0 and var kept)
                (version, index) = (version.next!, kept);
            else if (version.detached?.TryGetValue(index, out var place) == true)
                (version, index) = place;
            else
                return null;
        }

        return new Node(version.newest, index);
    }
}

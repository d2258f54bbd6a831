using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Updates;

/// <summary>The updates of one execution: those that are pending, and what the applied ones have made.</summary>
internal sealed class UpdateState(CancellationToken cancellation)
{
    private readonly List<UpdatedTree> changes = [];
    private readonly OrderedDictionary<string, StoredNode> puts = [];
    private readonly ConditionalWeakTable<Tree, TreeVersion> versions = [];

    /// <summary>The list that updating expressions add to. A modify clause puts its own here while it runs.</summary>
    public PendingUpdates Pending { get; set; } = new();

    /// <summary>True from <c>invoke updating</c> until the updating function that it calls has begun.</summary>
    public bool IsInvoking { get; set; }

    public UpdateOutcome Outcome => new([.. changes], [.. puts.Values]);

    /// <summary>Takes the pending list and applies it, wholly or not at all. Tells whether any tree changed.</summary>
    /// <param name="modes">The modes of the module.</param>
    /// <param name="isLast">
    /// True if no node will be asked for afterwards, so that deleted ones need not be kept.
    /// </param>
    public bool Apply(UpdateModes modes, bool isLast = false)
    {
        var pending = Pending;
        if (pending.Count == 0)
            return false;

        Pending = new();
        List<StoredNode> stored = [];
        foreach (ref readonly var primitive in pending.From(0))
        {
            if (primitive.Operand is StoredNode put)
                stored.Add(put);
        }

        var revisions = Revision.Of(pending, modes, keepsDetached: !isLast || stored.Count > 0, cancellation);
        revisions.ForEach(Commit);
        foreach (var put in stored)
            puts[put.Uri] = put with { Node = Current(put.Node) };
        return revisions.Count > 0;
    }

    /// <summary>What a node of any version is now. One that was deleted has no parent.</summary>
    public Node Current(Node node) =>
        versions.TryGetValue(node.Tree, out var version) ? version.Follow(node.Index) ?? node : node;

    private void Commit(Revision revision)
    {
        var (source, result, map, detached) = revision;
        var version = versions.GetValue(source, tree => new TreeVersion(tree, change: -1));
        var change = version.Change < 0 ? changes.Count : version.Change;
        if (version.Change < 0)
            changes.Add(new UpdatedTree(source, result, map));
        else
            changes[change] = changes[change].Then(result, map);

        version.Supersede(Register(result, change), map);
        foreach (var (tree, step) in detached)
            version.Detach(Register(tree, change: -1), step);
    }

    private TreeVersion Register(Tree tree, int change) => versions.GetValue(tree, _ => new TreeVersion(tree, change));
}

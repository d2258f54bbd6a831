using Xylem.Model;

namespace Xylem.Updates;

/// <summary>What one list makes of one tree. Making it changes nothing, so a list that fails leaves no trace.</summary>
/// <param name="Source">The tree before.</param>
/// <param name="Result">The tree after.</param>
/// <param name="Map">Which node is which.</param>
/// <param name="Detached">The subtrees that have left it, if those were asked for.</param>
internal sealed record Revision(Tree Source, Tree Result, NodeMap Map, List<(Tree Tree, NodeMap Map)> Detached)
{
    /// <summary>upd:applyUpdates, but for upd:put.</summary>
    public static List<Revision> Of(
        PendingUpdates pending, UpdateModes modes, bool keepsDetached, CancellationToken cancellation)
    {
        var all = TreeEdits.Of(pending.From(0));
        all.ForEach(edits => edits.CheckAttributeNames());
        return all.ConvertAll(edits => Of(edits, modes, keepsDetached ? new() : null, cancellation));
    }

    private static Revision Of(TreeEdits edits, UpdateModes modes, Queue<int>? left, CancellationToken cancellation)
    {
        var source = edits.Tree;
        var revalidates = modes.Revalidation != RevalidationMode.Skip
            && source.Root.Kind <= NodeKind.Element && !source.IsForest;
        var untyped = source.Annotations is not null || revalidates ? edits.FindUntyped() : null;
        var (result, map) = Rewrite(0);
        if (revalidates && untyped!.Count > 0)
        {
            (result, var step) = Revalidation.Apply(result, modes);
            map = map.Then(step);
        }

        List<(Tree, NodeMap)> detached = [];
        while (left?.TryDequeue(out var root) == true)
            detached.Add(Rewrite(root));
        return new(source, result, map, detached);

        (Tree, NodeMap) Rewrite(int root)
        {
            var rewriter = new TreeRewriter(edits, root, modes.InheritsNamespaces, untyped) { Detached = left };
            return (rewriter.Rewrite(cancellation), rewriter.Map);
        }
    }
}

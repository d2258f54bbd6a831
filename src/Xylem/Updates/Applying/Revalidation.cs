using Xylem.Model;
using Xylem.Schema;

namespace Xylem.Updates;

internal enum RevalidationMode { Skip, Lax, Strict }

/// <summary>What upd:applyUpdates takes from the static context.</summary>
internal sealed record UpdateModes(RevalidationMode Revalidation, bool InheritsNamespaces, SchemaSet? Schemas);

/// <summary>upd:revalidate.</summary>
internal static class Revalidation
{
    /// <summary>Gives the validated tree, and which of its nodes is which of the given one.</summary>
    public static (Tree Tree, NodeMap Map) Apply(Tree tree, UpdateModes modes)
    {
        var isLax = modes.Revalidation == RevalidationMode.Lax;
        var validated = (modes.Schemas ?? SchemaSet.Empty).Validate(tree.Root, isLax).Tree;
        validated.DocumentUri = tree.DocumentUri;
        return (validated, Pair(tree, validated));
    }

    // Validation adds and drops only text, and adds attributes only after those that were there.
    private static NodeMap Pair(Tree before, Tree after)
    {
        var map = new NodeMap();
        for (int source = 0, result = 0; source < before.Nodes.Count && result < after.Nodes.Count; result++)
        {
            var kind = after.KindOf(result);
            while (kind is not (NodeKind.Text or NodeKind.Attribute) && before.KindOf(source) != kind)
                source++;
            while (kind == NodeKind.Text && before.KindOf(source) == kind && source + 1 < before.Nodes.Count
                && before.ParentOf(source) > map.SourceOf(after.ParentOf(result)))
            {
                source++;
            }

            if (before.KindOf(source) == kind && map.SourceOf(after.ParentOf(result)) == before.ParentOf(source))
                map.Add(source++, result);
        }

        return map;
    }
}

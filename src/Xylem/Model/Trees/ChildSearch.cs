using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>
/// Finds children by their code. Hopping from sibling to sibling waits for memory at each hop, so names are found by a
/// vector scan of the codes, which leaves a child's subtree only when that proves long.
/// </summary>
internal static class ChildSearch
{
    private const int Window = 256;

    /// <summary>The first child or attribute, at or after an index, that has a code; or else the end.</summary>
    /// <param name="tree">The tree.</param>
    /// <param name="parent">The parent.</param>
    /// <param name="index">Where to start: after the parent, or after the last match.</param>
    /// <param name="end">The end of the parent's subtree.</param>
    /// <param name="wanted">The code. One with no name stands for any node of its kind.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next(Tree tree, int parent, int index, int end, int wanted) =>
        index >= end ? end
        : NodeCode.Kind(wanted) == NodeKind.Attribute ? NextAttribute(tree, index, end, wanted)
        : wanted > NodeCode.KindMask ? NextNamed(tree, parent, index, end, wanted)
        : NextOfKind(tree, parent, index, end, (NodeKind)wanted);

    private static int NextAttribute(Tree tree, int index, int end, int wanted)
    {
        for (; index < end && tree.Nodes.Code(index) is var code && NodeCode.Kind(code) == NodeKind.Attribute; index++)
        {
            if (code == wanted || wanted == (int)NodeKind.Attribute)
                return index;
        }

        return end;
    }

    private static int NextOfKind(Tree tree, int parent, int index, int end, NodeKind kind)
    {
        if (index - 1 != parent)
            index = tree.EndOf(index - 1);
        while (index < end && tree.KindOf(index) != kind)
            index = tree.EndOf(index);
        return index;
    }

    private static int NextNamed(Tree tree, int parent, int index, int end, int wanted)
    {
        while (index < end)
        {
            var limit = Math.Min(end - index, Window) + index;
            index = tree.Nodes.Find(index, limit, ~NodeCode.AnyTypeFlag, wanted);
            if (index == end || (index < limit && tree.ParentOf(index) == parent))
                return index;

            index = Math.Min(index, limit - 1);
            while (tree.ParentOf(index) is var above && above != parent)
                index = above;
            index = tree.EndOf(index);
        }

        return end;
    }
}

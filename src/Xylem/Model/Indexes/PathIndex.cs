namespace Xylem.Model;

/// <summary>
/// All the named nodes of a tree, grouped by the names that lead to them from the root. What a run of child steps
/// selects is then a slice of one group. Its charges are the nodes that such runs have visited.
/// </summary>
internal sealed class PathIndex(Tree tree) : DeferredIndex(tree.Nodes.Count / 2)
{
    // From a path and the code of a child to the child's path. The root's path is 0.
    private readonly Dictionary<long, int> extensions = [];
    private ushort[] paths = [];
    private Postings nodes;

    /// <summary>The nodes that some child and attribute steps, each with a name, lead to from a node.</summary>
    public ArraySegment<int> Follow(int origin, ReadOnlySpan<int> codes)
    {
        int path = paths[origin];
        foreach (var code in codes)
        {
            if (!extensions.TryGetValue(Key(path, code), out path))
                return ArraySegment<int>.Empty;
        }

        return nodes.Between(path, origin + 1, tree.EndOf(origin));
    }

    protected override bool Build()
    {
        var (entries, found) = (new List<(int, int)>(), new ushort[tree.Nodes.Count]);
        for (var index = 1; index < found.Length; index++)
        {
            var code = tree.Nodes.Code(index) & ~NodeCode.AnyTypeFlag;
            if (code <= NodeCode.KindMask)
                continue;

            var key = Key(found[tree.ParentOf(index)], code);
            if (!extensions.TryGetValue(key, out var path))
                extensions.Add(key, path = extensions.Count + 1);
            if (path > ushort.MaxValue)
                return false;
            found[index] = (ushort)path;
            entries.Add((index, path));
        }

        (paths, nodes) = (found, new Postings(entries, extensions.Count + 1));
        return true;
    }

    // The odd factor mixes the two halves, which a long's hash code would only exclusive-or.
    private static long Key(int path, int code) => (((long)path << 32) | (uint)code) * 0x2545F4914F6CDD1D;
}

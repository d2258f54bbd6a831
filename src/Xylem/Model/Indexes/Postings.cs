namespace Xylem.Model;

/// <summary>The indexes of nodes, in numbered groups that are each in document order.</summary>
internal readonly struct Postings
{
    private readonly int[] starts;
    private readonly int[] nodes;

    /// <param name="entries">The nodes in document order, each with its group.</param>
    /// <param name="groups">The number of groups.</param>
    public Postings(List<(int Node, int Group)> entries, int groups)
    {
        (starts, nodes) = (new int[groups + 1], new int[entries.Count]);
        foreach (var entry in entries)
            starts[entry.Group]++;
        for (var group = 1; group <= groups; group++)
            starts[group] += starts[group - 1];
        for (var i = entries.Count - 1; i >= 0; i--)
            nodes[--starts[entries[i].Group]] = entries[i].Node;
    }

    /// <summary>The nodes of a group from one index up to another.</summary>
    public ArraySegment<int> Between(int group, int start, int end)
    {
        var first = FirstFrom(start, starts[group], starts[group + 1]);
        return new(nodes, first, FirstFrom(end, first, starts[group + 1]) - first);
    }

    private int FirstFrom(int node, int low, int high)
    {
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            (low, high) = nodes[middle] < node ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}

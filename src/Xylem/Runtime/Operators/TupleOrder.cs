namespace Xylem.Runtime;

/// <summary>Orders tuples by their indexes, which also break ties, so that any sort is stable.</summary>
internal sealed class TupleOrder(SortColumn[] columns)
{
    public int[] All(int count)
    {
        var indexes = new int[count];
        for (var i = 0; i < count; i++)
            indexes[i] = i;
        Array.Sort(indexes, Compare);
        return indexes;
    }

    // A heap holds the best so far, with the worst of them on top.
    public int[] Least(int count, int wanted)
    {
        var best = new PriorityQueue<int, int>(wanted, Comparer<int>.Create((x, y) => Compare(y, x)));
        for (var i = 0; i < count; i++)
        {
            if (i < wanted)
                best.Enqueue(i, i);
            else
                best.EnqueueDequeue(i, i);
        }

        var indexes = new int[wanted];
        while (best.Count > 0)
            indexes[best.Count - 1] = best.Dequeue();
        return indexes;
    }

    public int CompareKeys(int x, int y)
    {
        foreach (var column in columns)
        {
            if (column.Compare(x, y) is not 0 and var order)
                return order;
        }

        return 0;
    }

    private int Compare(int x, int y) => CompareKeys(x, y) is not 0 and var order ? order : x - y;
}

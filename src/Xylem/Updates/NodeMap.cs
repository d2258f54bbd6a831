namespace Xylem.Updates;

/// <summary>
/// Pairs the nodes of a tree with those of its next version. Updates never move a node, so the pairs ascend on both
/// sides, and are kept as runs.
/// </summary>
internal sealed class NodeMap
{
    private Run[] runs = new Run[4];
    private int count;

    // Nodes are mostly sought in order. It is only where a search starts, so threads may race on it.
    private int lastFound;

    public void Add(int source, int result, int length = 1)
    {
        if (count > 0 && runs[count - 1] is var last
            && last.Source + last.Length == source && last.Result + last.Length == result)
        {
            runs[count - 1] = last with { Length = last.Length + length };
            return;
        }

        if (count == runs.Length)
            Array.Resize(ref runs, count * 2);
        runs[count++] = new(source, result, length);
    }

    public int SourceOf(int result) => Find(result, isResult: true);

    public int ResultOf(int source) => Find(source, isResult: false);

    /// <summary>The map from the source of this one to the result of the next.</summary>
    public NodeMap Then(NodeMap next)
    {
        var composed = new NodeMap();
        for (int i = 0, j = 0; i < count && j < next.count;)
        {
            var (first, second) = (runs[i], next.runs[j]);
            var (firstEnd, secondEnd) = (first.Result + first.Length, second.Source + second.Length);
            var (start, end) = (Math.Max(first.Result, second.Source), Math.Min(firstEnd, secondEnd));
            if (start < end)
                composed.Add(first.Source + start - first.Result, second.Result + start - second.Source, end - start);
            (i, j) = firstEnd <= secondEnd ? (i + 1, j) : (i, j + 1);
        }

        return composed;
    }

    private int Find(int index, bool isResult)
    {
        for (int low = 0, high = count - 1, middle = lastFound; low <= high; middle = (low + high) >>> 1)
        {
            var run = runs[middle];
            var offset = index - (isResult ? run.Result : run.Source);
            if ((uint)offset < (uint)run.Length)
            {
                lastFound = middle;
                return offset + (isResult ? run.Source : run.Result);
            }

            (low, high) = offset < 0 ? (low, middle - 1) : (middle + 1, high);
        }

        return -1;
    }

    private readonly record struct Run(int Source, int Result, int Length);
}

namespace Xylem.Runtime;

/// <summary>What an index has found: an item's number for each pair of a key and a probe that match.</summary>
internal struct Hits
{
    private ArraySegment<int> first;
    private List<ArraySegment<int>>? others;

    /// <summary>The number of pairs.</summary>
    public long Count { get; private set; }

    /// <summary>The numbers, if they lie side by side in one index.</summary>
    public readonly ArraySegment<int>? Run => others is null && Count > 0 ? first : default(ArraySegment<int>?);

    public void Add(ArraySegment<int> ordinals)
    {
        if (ordinals.Count == 0)
            return;

        if (Count == 0)
            first = ordinals;
        else
            (others ??= []).Add(ordinals);
        Count += ordinals.Count;
    }

    public void Add(Hits more)
    {
        Add(more.first);
        foreach (var ordinals in more.others ?? [])
            Add(ordinals);
    }

    /// <summary>The numbers, ascending and each once.</summary>
    public readonly ReadOnlySpan<int> Ordinals()
    {
        if (Count <= 1)
            return first;

        int[] ordinals = others is null ? [.. first] : [.. first, .. others.SelectMany(run => run)];
        Array.Sort(ordinals);
        var count = 0;
        foreach (var ordinal in ordinals)
        {
            if (count == 0 || ordinal != ordinals[count - 1])
                ordinals[count++] = ordinal;
        }

        return ordinals.AsSpan(0, count);
    }
}

using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// Collects the values that one variable has in a tuple stream, and then deals them out to their groups. Growing a list
/// for each group would scatter the writes and keep the garbage collector copying.
/// </summary>
internal sealed class GroupedColumn
{
    private const int LongestChunk = 1 << 18;

    private readonly List<Chunk> chunks = [];
    private Chunk? last;
    private bool hasSeveralItems;

    public void Add(int group, Sequence value)
    {
        if (value.IsEmpty)
            return;
        if (last is null || last.IsFull)
            chunks.Add(last = new Chunk(Math.Clamp(2 * (last?.Count ?? 0), 16, LongestChunk), value.First.Reference));

        last.Add(group, value);
        hasSeveralItems |= value.IsMany;
    }

    /// <summary>The concatenation of each group's values.</summary>
    public Sequence[] Deal(int groupCount) => hasSeveralItems ? Concatenate(groupCount) : Slice(groupCount);

    // A counting sort into one array, of which each group gets a slice.
    private Sequence[] Slice(int groupCount)
    {
        var next = new int[groupCount + 1];
        foreach (var chunk in chunks)
        {
            for (var i = 0; i < chunk.Count; i++)
                next[chunk.GroupAt(i) + 1]++;
        }

        for (var group = 0; group < groupCount; group++)
            next[group + 1] += next[group];
        var items = new Item[SequenceBuilder.CheckLength(next[groupCount])];
        foreach (var chunk in chunks)
        {
            for (var i = 0; i < chunk.Count; i++)
                items[next[chunk.GroupAt(i)]++] = chunk.ValueAt(i).Single;
        }

        var groups = new Sequence[groupCount];
        for (int group = 0, start = 0; group < groupCount; start = next[group++])
            groups[group] = Sequence.Of(items, start, next[group] - start);
        return groups;
    }

    // A group of one tuple then shares its value, however long that is.
    private Sequence[] Concatenate(int groupCount)
    {
        var builders = new SequenceBuilder[groupCount];
        foreach (var chunk in chunks)
        {
            for (var i = 0; i < chunk.Count; i++)
                builders[chunk.GroupAt(i)].Add(chunk.ValueAt(i));
        }

        return Array.ConvertAll(builders, builder => builder.Build());
    }

    /// <summary>
    /// Numbers of one type, or nodes of one tree, share their reference. While the values do, only their bits are kept,
    /// in half the memory and out of the collector's sight.
    /// </summary>
    private sealed class Chunk(int capacity, object? shared)
    {
        private readonly int[] groups = LargeArrays.Allocate<int>(capacity);
        private long[]? bits;
        private Sequence[]? values;
        private int sharing;

        public int Count { get; private set; }

        public bool IsFull => Count == groups.Length;

        public void Add(int group, Sequence value)
        {
            if (values is null && !value.IsMany && ReferenceEquals(value.Single.Reference, shared))
                (bits ??= LargeArrays.Allocate<long>(groups.Length))[sharing++] = value.Single.Bits;
            else
                (values ??= new Sequence[groups.Length - sharing])[Count - sharing] = value;
            groups[Count++] = group;
        }

        public int GroupAt(int index) => groups[index];

        public Sequence ValueAt(int index) =>
            index < sharing ? (Sequence)new Item(shared, bits![index]) : values![index - sharing];
    }
}

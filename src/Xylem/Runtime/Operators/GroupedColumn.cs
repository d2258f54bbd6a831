using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// Collects the values that one variable has in a tuple stream, and then deals them out to their groups. Growing a list
/// for each group would scatter the writes and keep the garbage collector copying.
/// </summary>
internal sealed class GroupedColumn
{
    private const int LongestChunk = 1 << 16;

    private readonly List<Entry[]> chunks = [];
    private Entry[] chunk = [];
    private int used;
    private bool hasSeveralItems;

    public void Add(int group, Sequence value)
    {
        if (value.IsEmpty)
            return;
        if (used == chunk.Length)
        {
            chunks.Add(chunk = new Entry[Math.Clamp(used * 2, 16, LongestChunk)]);
            used = 0;
        }

        chunk[used++] = new Entry(value, group);
        hasSeveralItems |= value.IsMany;
    }

    /// <summary>The concatenation of each group's values.</summary>
    public Sequence[] Deal(int groupCount) => hasSeveralItems ? Concatenate(groupCount) : Slice(groupCount);

    // A counting sort into one array, of which each group gets a slice.
    private Sequence[] Slice(int groupCount)
    {
        var next = new int[groupCount + 1];
        foreach (var entries in chunks)
        {
            foreach (ref readonly var entry in Filled(entries))
                next[entry.Group + 1]++;
        }

        for (var group = 0; group < groupCount; group++)
            next[group + 1] += next[group];
        var items = new Item[SequenceBuilder.CheckLength(next[groupCount])];
        foreach (var entries in chunks)
        {
            foreach (ref readonly var entry in Filled(entries))
                items[next[entry.Group]++] = entry.Value.Single;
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
        foreach (var entries in chunks)
        {
            foreach (ref readonly var entry in Filled(entries))
                builders[entry.Group].Add(entry.Value);
        }

        return Array.ConvertAll(builders, builder => builder.Build());
    }

    private ReadOnlySpan<Entry> Filled(Entry[] entries) => entries == chunk ? entries.AsSpan(0, used) : entries;

    private readonly record struct Entry(Sequence Value, int Group);
}

using System.Numerics;

namespace Xylem.Model;

/// <summary>
/// The history of a map: its entries in the order of their adding, and the values that later replaced theirs. A version
/// of the map is a count of each, and ignores what comes after. One thread at a time writes; any may read meanwhile.
/// </summary>
internal sealed class MapLog(int capacity)
{
    private const int None = -1;
    private const int MostEntries = 1 << 29;

    private AppendOnlyList<Entry> entries = new(capacity);
    private AppendOnlyList<Revision> revisions = new(0);

    // Open addressing. A slot has the entry's index plus one in the bits that number slots, and its hash in the others.
    private int[] slots = new int[BitOperations.RoundUpToPowerOf2(2 * (uint)capacity)];

    public int EntryCount => entries.Count;

    public int RevisionCount => revisions.Count;

    /// <summary>How many patches have been made over this log since one of them was turned into a new log.</summary>
    public int PatchCount { get; set; }

    /// <summary>The index of a key among the first entries, or -1.</summary>
    public int IndexOf(Item key, int hash, int entryCount)
    {
        var table = slots;
        var mask = table.Length - 1;
        for (var at = hash & mask; table[at] is not 0 and var slot; at = (at + 1) & mask)
        {
            var index = (slot & mask) - 1;
            if (((slot ^ hash) & ~mask) == 0 && index < entryCount && MapKeys.AreSame(entries[index].Key, key))
                return index;
        }

        return None;
    }

    public Item KeyAt(int index) => entries[index].Key;

    public int HashAt(int index) => entries[index].Hash;

    /// <summary>The value that an entry had when there were so many revisions.</summary>
    public Sequence ValueAt(int index, int revisionCount)
    {
        ref var entry = ref entries[index];
        var at = revisionCount == 0 ? None : Volatile.Read(ref entry.LastRevision);
        while (at >= revisionCount)
        {
            ref var later = ref revisions[at];
            at = later.Jump >= revisionCount ? later.Jump : later.Previous;
        }

        return at == None ? entry.Value : revisions[at].Value;
    }

    /// <summary>Adds an entry whose key is not there.</summary>
    public void Add(Item key, int hash, Sequence value)
    {
        if (2 * (entries.Count + 1) > slots.Length)
            GrowSlots();
        entries.Add(new Entry { Key = key, Value = value, Hash = hash, LastRevision = None });
        Insert(slots, hash, entries.Count - 1);
    }

    /// <summary>Gives an entry a new value, which earlier versions do not see.</summary>
    public void Revise(int index, Sequence value)
    {
        // Jumps of skew-binary lengths let an old version pass any number of revisions in logarithmic time.
        ref var entry = ref entries[index];
        var previous = entry.LastRevision;
        var near = JumpOf(previous);
        var far = JumpOf(near);
        var jump = DepthOf(previous) - DepthOf(near) == DepthOf(near) - DepthOf(far) ? far : previous;
        revisions.Add(new Revision(value, previous, jump, DepthOf(previous) + 1));
        Volatile.Write(ref entry.LastRevision, revisions.Count - 1);
    }

    /// <summary>Replaces an entry in a log of which there is no version yet.</summary>
    public void Overwrite(int index, Item key, Sequence value)
    {
        ref var entry = ref entries[index];
        entry.Key = key;
        entry.Value = value;
    }

    private static void Insert(int[] table, int hash, int index)
    {
        var mask = table.Length - 1;
        var at = hash & mask;
        while (table[at] != 0)
            at = (at + 1) & mask;
        table[at] = (hash & ~mask) | (index + 1);
    }

    private int JumpOf(int revision) => revision == None ? None : revisions[revision].Jump;

    private int DepthOf(int revision) => revision == None ? 0 : revisions[revision].Depth;

    private void GrowSlots()
    {
        if (entries.Count >= MostEntries)
            throw ErrorCode.XPDY0130.Error("the map has too many entries to hold in memory");

        var table = new int[2 * slots.Length];
        for (var index = 0; index < entries.Count; index++)
            Insert(table, entries[index].Hash, index);
        Volatile.Write(ref slots, table);
    }

    private struct Entry
    {
        public Item Key;
        public Sequence Value;
        public int Hash;
        public int LastRevision;
    }

    private readonly record struct Revision(Sequence Value, int Previous, int Jump, int Depth);
}

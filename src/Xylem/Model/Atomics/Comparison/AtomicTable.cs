namespace Xylem.Model;

/// <summary>
/// Numbers distinct atomic values from 0, in the order in which they come: the hash table under fn:distinct-values,
/// group by and equality joins.
/// </summary>
internal sealed class AtomicTable(ComparisonContext context)
{
    private readonly AtomicEquality equality = new(context);
    private Entry[] entries = new Entry[8];

    // Each holds the number of the first entry of its chain, plus one. Each link may miss the cache, so there are
    // twice as many as entries.
    private int[] buckets = new int[16];

    // A bit for each of the kinds xs:decimal, xs:float and xs:double that has been seen.
    private int precisions;

    public int Count { get; private set; }

    /// <summary>Adds a value, and tells whether it is new.</summary>
    public bool Add(Item value) => Count == NumberOf(value);

    /// <summary>The number of a value, which is added if it is new.</summary>
    public int NumberOf(Item value)
    {
        var hash = Hash(value);
        if (Find(value, hash) is >= 0 and var known)
            return known;

        if (Count == entries.Length)
        {
            Array.Resize(ref entries, SequenceBuilder.CheckLength(2L * Count));
            Relink();
        }

        // A value that stayed in its tree would keep a whole slice of a streamed document alive.
        if (value.Reference is NodeTextTag { Tree.Slice: not null })
            value = value.Decoded;
        entries[Count] = new Entry { Value = value, Hash = hash };
        Link(Count);
        return Count++;
    }

    /// <summary>The number of a value, or -1.</summary>
    public int Find(Item value) => Find(value, Hash(value));

    private static int Precision(ItemKind kind) => 1 << (int)(kind == ItemKind.Integer ? ItemKind.Decimal : kind);

    private int Find(Item value, int hash)
    {
        var number = buckets[hash & (buckets.Length - 1)] - 1;
        while (number >= 0 && !(entries[number].Hash == hash && equality.Equals(entries[number].Value, value)))
            number = entries[number].Next;
        return number;
    }

    // A number equals what it is promoted to, so a hash may use no more precision than the narrowest type in the mix.
    // To assume xs:float from the start would make dense large numbers, such as timestamps, collide.
    private int Hash(Item value)
    {
        if (!value.Kind.IsNumeric)
            return equality.GetHashCode(value);
        if ((precisions & Precision(value.Kind)) == 0)
            Admit(value.Kind);

        return precisions == Precision(value.Kind) ? SameKey.Hash(value)
            : (precisions & Precision(ItemKind.Float)) == 0 ? Hashes.Of(Numbers.ToDouble(value))
            : equality.GetHashCode(value);
    }

    private void Admit(ItemKind kind)
    {
        var isMixed = precisions != 0;
        precisions |= Precision(kind);
        if (!isMixed)
            return;

        foreach (ref var entry in entries.AsSpan(0, Count))
            entry.Hash = Hash(entry.Value);
        Relink();
    }

    private void Relink()
    {
        buckets = new int[Math.Min(2L * entries.Length, 1 << 30)];
        for (var number = 0; number < Count; number++)
            Link(number);
    }

    private void Link(int number)
    {
        ref var bucket = ref buckets[entries[number].Hash & (buckets.Length - 1)];
        entries[number].Next = bucket - 1;
        bucket = number + 1;
    }

    private struct Entry
    {
        public Item Value;
        public int Hash;
        public int Next;
    }
}

namespace Xylem.Model;

/// <summary>A lazy sequence that is read once: <c>while (items.Next() is { IsPresent: true } item)</c>.</summary>
internal abstract class ItemIterator
{
    public static readonly ItemIterator Empty = new EmptyIterator();

    /// <summary>The next item, or absent at the end. It is not called again after that.</summary>
    public abstract Item Next();

    /// <summary>All the items that have not been read.</summary>
    public virtual Sequence Rest()
    {
        var rest = new SequenceBuilder();
        while (Next() is { IsPresent: true } item)
            rest.Add(item);
        return rest.Build();
    }

    /// <summary>Passes over at most so many items, and tells how many there were. Fewer means the end.</summary>
    public virtual long Skip(long count)
    {
        long skipped = 0;
        while (skipped < count && Next().IsPresent)
            skipped++;
        return skipped;
    }

    /// <summary>Adapts a C# iterator method.</summary>
    public static ItemIterator From(IEnumerable<Item> items) => new EnumeratorIterator(items.GetEnumerator());

    private sealed class EmptyIterator : ItemIterator
    {
        public override Item Next() => Item.Absent;
    }

    private sealed class EnumeratorIterator(IEnumerator<Item> items) : ItemIterator
    {
        public override Item Next() => items.MoveNext() ? items.Current : Item.Absent;
    }
}

internal sealed class SequenceIterator(Sequence sequence) : ItemIterator
{
    private readonly long length = sequence.Count;
    private long index;

    public override Item Next() => index < length ? sequence[index++] : Item.Absent;

    public override Sequence Rest() => sequence.Slice(index);

    public override long Skip(long count)
    {
        var skipped = Math.Min(count, length - index);
        index += skipped;
        return skipped;
    }
}

using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>Reads an operator's items one by one, and allocates an iterator only where that pays.</summary>
internal struct ItemReader
{
    private readonly ItemIterator? iterator;
    private readonly Sequence items;
    private long index;

    public ItemReader(Sequence items)
    {
        this.items = items;
        Length = items.Count;
    }

    private ItemReader(ItemIterator iterator) => this.iterator = iterator;

    /// <summary>The number of items, if they were given as a sequence.</summary>
    public long Length { get; }

    /// <summary>For a caller that will read every item.</summary>
    public static ItemReader ForAll(Operator source, Frame frame) =>
        source.Laziness == Laziness.Preferred ? new(source.Iterate(frame)) : new(source.Evaluate(frame));

    /// <summary>For a caller that may stop early.</summary>
    public static ItemReader ForSome(Operator source, Frame frame) =>
        source.Laziness != Laziness.None && !source.IsQuick(frame)
            ? new(source.Iterate(frame))
            : new(source.Evaluate(frame));

    public readonly void PrefetchNodes()
    {
        if (Length > 1)
            Prefetch.Ahead(items.AsSpan(), (int)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Item Next() => index < Length ? items[index++] : iterator is null ? Item.Absent : iterator.Next();
}

using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>
/// An immutable sequence, as small as an item. It is empty (the default), one item, a slice of an array or a range
/// of integers, so a singleton, a subsequence and a range allocate no items.
/// </summary>
internal readonly struct Sequence
{
    private readonly object? reference;

    // For an array: the offset above the count. For a range: its first integer.
    private readonly long bits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sequence(object? reference, long bits)
    {
        this.reference = reference;
        this.bits = bits;
    }

    public static Sequence Empty => default;

    public bool IsEmpty => reference is null;

    /// <summary>True if there are two items or more.</summary>
    public bool IsMany
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => reference is not null && (reference.GetType() == typeof(Item[]) || reference is RangeLength);
    }

    public long Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => reference is null ? 0 : IsArray ? (int)bits : reference is RangeLength range ? range.Count : 1;
    }

    /// <summary>The first item, or absent.</summary>
    public Item First => IsMany ? this[0] : Single;

    /// <summary>The item, or absent, of a sequence that is known not to have more.</summary>
    public Item Single => new(reference, bits);

    /// <summary>True for a lazy range of two integers or more, which may be far too long to walk.</summary>
    public bool IsRange => reference is RangeLength;

    private bool IsArray => reference is not null && reference.GetType() == typeof(Item[]);

    /// <summary>The item at an index, counted from 0, that is in range.</summary>
    public Item this[long index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsArray ? Unsafe.As<Item[]>(reference)![(bits >> 32) + index]
            : IsRange ? Item.Integer(bits + index) : Single;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Sequence(Item item) => new(item.Reference, item.Bits);

    public static implicit operator Sequence(Node node) => (Item)node;

    public static implicit operator Sequence(FunctionItem function) => (Item)function;

    /// <summary>Wraps an array, which must not change afterwards.</summary>
    public static Sequence Of(params Item[] items) => Of(items, 0, items.Length);

    public static Sequence Of(Item[] items, int offset, int count) =>
        count > 1 ? new(items, ((long)offset << 32) | (uint)count) : count == 1 ? items[offset] : Empty;

    public static Sequence From(IEnumerable<Item> items) => Of([.. items]);

    public static Sequence Range(long first, long count) =>
        count > 1 ? new(new RangeLength(count), first) : count == 1 ? Item.Integer(first) : Empty;

    /// <summary>
    /// At most <paramref name="count"/> items from an index, counted from 0, that may be past the end.
    /// </summary>
    public Sequence Slice(long start, long count = long.MaxValue)
    {
        count = Math.Min(count, Count - start);
        return count <= 0 ? Empty
            : IsArray ? Of(Unsafe.As<Item[]>(reference)!, (int)((bits >> 32) + start), (int)count)
            : IsRange ? Range(bits + start, count) : this;
    }

    /// <summary>The items side by side. Only a range and a singleton are copied.</summary>
    public ReadOnlySpan<Item> AsSpan() =>
        IsArray ? Unsafe.As<Item[]>(reference).AsSpan((int)(bits >> 32), (int)bits) : ToArray();

    public Item[] ToArray()
    {
        if (IsArray)
            return AsSpan().ToArray();

        var items = new Item[SequenceBuilder.CheckLength(Count)];
        for (var i = 0; i < items.Length; i++)
            items[i] = this[i];
        return items;
    }

    /// <summary>True if both are one and the same value, which is told without looking at any item.</summary>
    public bool IsIdenticalTo(Sequence other) => reference == other.reference && bits == other.bits;

    public ItemIterator Iterate() => IsEmpty ? ItemIterator.Empty : new SequenceIterator(this);

    public Enumerator GetEnumerator() => new(this);

    public struct Enumerator(Sequence sequence)
    {
        private readonly long count = sequence.Count;
        private long index = -1;

        public readonly Item Current => sequence[index];

        public bool MoveNext() => ++index < count;
    }

    private sealed class RangeLength(long count)
    {
        public long Count { get; } = count;
    }
}

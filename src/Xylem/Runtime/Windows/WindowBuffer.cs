using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// The input of a window clause, by index from 0. It is read on demand, and held only from the first open window.
/// </summary>
internal sealed class WindowBuffer
{
    private const int SmallestCapacity = 16, UsualCapacity = 256;

    private ItemIterator? rest;

    // Windows are slices of the array, so no entry is ever overwritten: what is still needed moves to a new one.
    private Item[] array = [];
    private readonly Sequence whole;
    private long offset, firstNeeded;

    public WindowBuffer(Operator input, Frame frame)
    {
        if (input.Laziness == Laziness.None || input.IsQuick(frame))
            Count = (whole = input.Evaluate(frame)).Count;
        else
            rest = input.Iterate(frame);
    }

    /// <summary>How many items have been read.</summary>
    public long Count { get; private set; }

    public Item this[long index] => whole.IsEmpty ? array[index - offset] : whole[index];

    /// <summary>Tells whether there is an item at an index, and waits for it if need be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(long index) => index < Count || ReadTo(index);

    /// <summary>Lets go of the items before an index, but for the last of them, which is a previous item.</summary>
    public void ReleaseBefore(long index) => firstNeeded = Math.Max(index - 1, 0);

    public Sequence Between(long first, long last) => whole.IsEmpty
        ? Sequence.Of(array, (int)(first - offset), (int)(last - first + 1))
        : whole.Slice(first, last - first + 1);

    private bool ReadTo(long index)
    {
        while (Count <= index)
        {
            if (rest?.Next() is not { IsPresent: true } item)
            {
                rest = null;
                return false;
            }

            if (Count - offset == array.Length)
                Move();
            array[Count++ - offset] = item;
        }

        return true;
    }

    private void Move()
    {
        var kept = array.AsSpan((int)(Math.Min(firstNeeded, Count) - offset));
        if (kept.Length > Array.MaxLength / 2)
            throw ErrorCode.XPDY0130.Error("a window has too many items");

        array = new Item[Math.Max(2 * kept.Length, Count == 0 ? SmallestCapacity : UsualCapacity)];
        kept.CopyTo(array);
        offset = Count - kept.Length;
    }
}

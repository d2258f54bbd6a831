using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>Collects items. Nothing is allocated while all of them came in one piece. Pass it by reference.</summary>
internal struct SequenceBuilder
{
    private const int LongestSequence = 1 << 30;

    private Sequence onlyPiece;
    private Item[]? items;
    private int count;

    public readonly long Count => items is null ? onlyPiece.Count : count;

    /// <summary>Refuses a length that no array of items can have.</summary>
    public static int CheckLength(long length) => length is >= 0 and <= LongestSequence
        ? (int)length
        : throw ErrorCode.XPDY0130.Error("the sequence has too many items to hold in memory");

    /// <summary>Adds an item that is present.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Item item)
    {
        if (items is { } array && (uint)count < (uint)array.Length)
            array[count++] = item;
        else if (items is null && onlyPiece.IsEmpty)
            onlyPiece = item;
        else
            AddPiece(item);
    }

    public void Add(Sequence sequence)
    {
        if (sequence.IsMany)
            AddPiece(sequence);
        else if (!sequence.IsEmpty)
            Add(sequence.Single);
    }

    public readonly Sequence Build() => items is null ? onlyPiece : Sequence.Of(items, 0, count);

    private void AddPiece(Sequence piece)
    {
        if (items is null && onlyPiece.IsEmpty)
        {
            onlyPiece = piece;
            return;
        }

        var needed = CheckLength(Count + piece.Count);
        if (items is null)
        {
            items = new Item[Math.Max(needed, 4)];
            Copy(onlyPiece, items);
        }
        else if (needed > items.Length)
        {
            Array.Resize(ref items, (int)Math.Clamp(2L * items.Length, needed, LongestSequence));
        }

        Copy(piece, items);
    }

    private void Copy(Sequence piece, Item[] target)
    {
        if (piece.IsMany && !piece.IsRange)
        {
            piece.AsSpan().CopyTo(target.AsSpan(count));
            count += (int)piece.Count;
            return;
        }

        foreach (var item in piece)
            target[count++] = item;
    }
}

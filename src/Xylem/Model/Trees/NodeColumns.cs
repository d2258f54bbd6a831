using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Xylem.Model;

/// <summary>Packs a node's kind and name in one integer, so that a step tests both with one comparison.</summary>
internal static class NodeCode
{
    public const int KindMask = 7;
    public const int LargestName = (1 << 28) - 1;

    /// <summary>Marks an element whose annotation is xs:anyType, as that of most constructed elements is.</summary>
    public const int AnyTypeFlag = int.MinValue;

    public static int Of(NodeKind kind, int name) => (name << 3) | (int)kind;

    public static NodeKind Kind(int code) => (NodeKind)(code & KindMask);

    public static int Name(int code) => (code >> 3) & LargestName;

    /// <summary>Tells whether a code is the wanted one, where one with no name stands for any of its kind.</summary>
    public static bool Passes(int code, int wanted) => (code & (wanted > KindMask ? ~AnyTypeFlag : KindMask)) == wanted;
}

/// <summary>The twelve bytes that a node has beside its code.</summary>
internal struct NodeRecord
{
    public int Parent;

    /// <summary>For a document or an element, the nodes in its subtree with itself; else its text's bytes.</summary>
    public int Extent;

    /// <summary>For an element, the number of its namespace scope; else the address of its text.</summary>
    public int Data;
}

/// <summary>
/// The nodes of a tree in document order. The first chunk doubles, so that a small tree is small; after it the
/// columns grow by whole chunks and are never copied.
/// </summary>
internal struct NodeColumns
{
    private const int ChunkBits = 20;
    private const int ChunkLength = 1 << ChunkBits;
    private const int ChunkMask = ChunkLength - 1;

    private int[] firstCodes;
    private NodeRecord[] firstRecords;
    private (int[] Codes, NodeRecord[] Records)[] chunks = [];

    // The chunk that is being filled.
    private int[] codes;
    private NodeRecord[] records;

    public NodeColumns(long expectedNodes)
    {
        var length = (int)Math.Clamp(expectedNodes, 4, ChunkLength);
        firstCodes = codes = LargeArrays.Allocate<int>(length);
        firstRecords = records = LargeArrays.Allocate<NodeRecord>(length);
    }

    public int Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Code(int index) =>
        (uint)index < (uint)firstCodes.Length ? firstCodes[index] : chunks[index >> ChunkBits].Codes[index & ChunkMask];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref NodeRecord Record(int index) => ref (uint)index < (uint)firstRecords.Length
        ? ref firstRecords[index]
        : ref chunks[index >> ChunkBits].Records[index & ChunkMask];

    /// <summary>
    /// The codes from an index to the end of its chunk, of which those past the last node mean nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ReadOnlySpan<int> CodesFrom(int index) =>
        (index < ChunkLength ? firstCodes : chunks[index >> ChunkBits].Codes).AsSpan(index & ChunkMask);

    /// <summary>The first node in a range whose masked code is the wanted one, or else the end of the range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Find(int start, int end, int mask, int wanted)
    {
        var (masks, pattern) = (Vector128.Create(mask), Vector128.Create(wanted));
        while (start < end)
        {
            // Reading a little past the range spares a short search its scalar tail.
            var block = CodesFrom(start);
            ref var first = ref MemoryMarshal.GetReference(block);
            nuint offset = 0;
            for (var length = (nuint)Math.Min(block.Length & ~7, end - start); offset < length; offset += 8)
            {
                var low = Vector128.Equals(Vector128.LoadUnsafe(ref first, offset) & masks, pattern);
                var high = Vector128.Equals(Vector128.LoadUnsafe(ref first, offset + 4) & masks, pattern);
                if ((low | high).ExtractMostSignificantBits() != 0)
                {
                    var hits = low.ExtractMostSignificantBits() | (high.ExtractMostSignificantBits() << 4);
                    return Math.Min(start + (int)offset + BitOperations.TrailingZeroCount(hits), end);
                }
            }

            start += (int)offset;
            if (start < end && (Code(start++) & mask) == wanted)
                return start - 1;
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int code, int parent, int extent, int data)
    {
        var index = Count;
        var offset = index & ChunkMask;
        if (offset >= codes.Length || (offset == 0 && index > 0))
            Grow();

        codes[offset] = code;
        ref var record = ref records[offset];
        record.Parent = parent;
        record.Extent = extent;
        record.Data = data;
        Count = index + 1;
        return index;
    }

    /// <summary>Gives back the room for further nodes.</summary>
    public void Trim()
    {
        var used = ((Count - 1) & ChunkMask) + 1;
        (codes, records) = (LargeArrays.Trim(codes, used), LargeArrays.Trim(records, used));
        if (chunks.Length == 0)
            (firstCodes, firstRecords) = (codes, records);
        else
            chunks[^1] = (codes, records);
    }

    private void Grow()
    {
        if (Count < ChunkLength)
        {
            var length = Math.Min(Count * 4, ChunkLength);
            firstCodes = codes = LargeArrays.Extend(codes, length);
            firstRecords = records = LargeArrays.Extend(records, length);
            return;
        }

        if (Count > int.MaxValue - ChunkLength)
            throw ErrorCode.XPDY0130.Error("the document is too large to hold: it has over two billion nodes");

        codes = LargeArrays.Allocate<int>(ChunkLength);
        records = LargeArrays.Allocate<NodeRecord>(ChunkLength);
        Array.Resize(ref chunks, (Count >> ChunkBits) + 1);
        chunks[^1] = (codes, records);
    }
}

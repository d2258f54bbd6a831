using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>
/// The text of a tree, in UTF-8. Each value is contiguous. Its address is the number of its chunk above the offset
/// at which it starts; only a value that is alone in its chunk runs past the usual chunk length.
/// </summary>
internal struct TextStore
{
    private const int ChunkBits = 24;
    private const int ChunkLength = 1 << ChunkBits;
    private const int MostChunks = 1 << (32 - ChunkBits);

    private byte[][] full = [];
    private byte[] current;
    private int used;

    public TextStore(long expectedBytes) =>
        current = expectedBytes == 0 ? [] : LargeArrays.Allocate<byte>((int)Math.Min(expectedBytes, ChunkLength));

    /// <summary>About how many bytes are stored.</summary>
    public readonly long Length => ((long)full.Length << ChunkBits) + used;

    public static bool AreInOneChunk(int first, int second) => first >>> ChunkBits == second >>> ChunkBits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ReadOnlySpan<byte> Get(int address, int length)
    {
        var chunk = address >>> ChunkBits;
        return new(chunk < full.Length ? full[chunk] : current, address & (ChunkLength - 1), length);
    }

    /// <summary>Stores a value and gives its address.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(ReadOnlySpan<byte> text)
    {
        if (text.Length > current.Length - used || used >= ChunkLength)
            MakeRoom(0, text.Length);

        var offset = used;
        text.CopyTo(current.AsSpan(offset));
        used = offset + text.Length;
        return (full.Length << ChunkBits) | offset;
    }

    /// <summary>Lengthens the last value, and gives its address, which may have changed.</summary>
    public int Extend(int length, ReadOnlySpan<byte> text)
    {
        if (text.Length > current.Length - used)
            MakeRoom(length, text.Length);

        text.CopyTo(current.AsSpan(used));
        used += text.Length;
        return (full.Length << ChunkBits) | (used - text.Length - length);
    }

    /// <summary>Gives back the room for further text.</summary>
    public void Trim() => current = LargeArrays.Trim(current, used);

    private void MakeRoom(int kept, int added)
    {
        var needed = (long)used + added;
        if ((full.Length == 0 && needed < ChunkLength) || kept == used)
        {
            var grown = Math.Max(needed, Math.Min(Math.Max(4L * used, 32), Array.MaxLength));
            var length = needed < ChunkLength ? Math.Min(grown, ChunkLength) : grown;
            current = LargeArrays.Extend(current, Check(length));
            return;
        }

        if (full.Length + 1 == MostChunks)
            throw ErrorCode.XPDY0130.Error("the document is too large to hold: it has over 4 GB of text");

        var next = LargeArrays.Allocate<byte>(Check(Math.Max((long)kept + added, ChunkLength)));
        current.AsSpan(used - kept, kept).CopyTo(next);
        full = [.. full, current];
        current = next;
        used = kept;
    }

    private static int Check(long length) => length <= Array.MaxLength
        ? (int)length
        : throw ErrorCode.XPDY0130.Error("the document is too large to hold: one of its texts is over 2 GB");
}

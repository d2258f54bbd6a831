namespace Xylem.Model;

/// <summary>
/// A list that one thread extends while others read the items that they know of. Past its first chunk it grows without
/// copying. It is a mutable struct, to be held in a field.
/// </summary>
internal struct AppendOnlyList<T>(int capacity)
    where T : struct
{
    // A full chunk is on the large object heap, where the collector does not move it.
    private const int ChunkShift = 12;
    private const int ChunkLength = 1 << ChunkShift;

    private T[][] chunks = [capacity == 0 ? [] : new T[Math.Min(capacity, ChunkLength)]];

    public int Count { get; private set; }

    public readonly ref T this[int index] => ref chunks[index >> ChunkShift][index & (ChunkLength - 1)];

    public void Add(in T item)
    {
        var (chunk, offset) = (Count >> ChunkShift, Count & (ChunkLength - 1));
        if (chunk > 0 && offset == 0)
            AddChunk(chunk);
        else if (offset == chunks[chunk].Length)
            Grow(ref chunks[0], Math.Clamp(2 * offset, 8, ChunkLength));

        chunks[chunk][offset] = item;
        Count++;
    }

    private static void Grow<TElement>(ref TElement[] array, int length)
    {
        var longer = new TElement[length];
        array.CopyTo(longer, 0);
        Volatile.Write(ref array, longer);
    }

    private void AddChunk(int chunk)
    {
        if (chunk == chunks.Length)
            Grow(ref chunks, 2 * chunk);
        chunks[chunk] = new T[ChunkLength];
    }
}

using System.Collections.Concurrent;

namespace Xylem.AspNetCore;

/// <summary>
/// A cache that never passes its size. It drops its oldest entries first, but gives one that was used another round.
/// MemoryCache will not do: when full it refuses the new entry, and makes room later on another thread.
/// </summary>
internal sealed class BoundedCache<TKey, TValue>(long capacity)
    where TKey : notnull
    where TValue : class
{
    private const int EntryOverhead = 512;

    private readonly ConcurrentDictionary<TKey, LinkedListNode<Entry>> entries = [];
    private readonly LinkedList<Entry> ages = [];
    private readonly Lock gate = new();

    public long Size { get; private set; }

    public TValue? Find(TKey key)
    {
        if (!entries.TryGetValue(key, out var node))
            return null;

        node.Value.WasUsed = true;
        return node.Value.Value;
    }

    public void Keep(TKey key, TValue value, long size)
    {
        size += EntryOverhead;
        lock (gate)
        {
            if (entries.TryGetValue(key, out var old))
                Remove(old);
            if (size > capacity)
                return;

            MakeRoom(size);
            entries[key] = ages.AddLast(new Entry(key, value, size));
            Size += size;
        }
    }

    private void MakeRoom(long size)
    {
        for (var reprieves = ages.Count; Size + size > capacity;)
        {
            var oldest = ages.First!;
            if (oldest.Value.WasUsed && reprieves-- > 0)
            {
                oldest.Value.WasUsed = false;
                ages.Remove(oldest);
                ages.AddLast(oldest);
            }
            else
            {
                Remove(oldest);
            }
        }
    }

    private void Remove(LinkedListNode<Entry> node)
    {
        ages.Remove(node);
        entries.TryRemove(node.Value.Key, out _);
        Size -= node.Value.Size;
    }

    private sealed record Entry(TKey Key, TValue Value, long Size)
    {
        public bool WasUsed { get; set; }
    }
}

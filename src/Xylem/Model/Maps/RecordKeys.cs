namespace Xylem.Model;

/// <summary>
/// Remembers recent lists of short string keys, so that the records of a JSON text or of a loop hold only their values.
/// The lists never change, so threads may overwrite each other's.
/// </summary>
internal static class RecordKeys
{
    private const int LongestKey = 64;

    private static readonly Item[]?[] Recent = new Item[]?[251];

    /// <summary>An array of the keys, which may be shared.</summary>
    public static Item[] Share(ReadOnlySpan<Item> keys)
    {
        uint hash = 0;
        foreach (var key in keys)
        {
            if (key.Reference is not string { Length: > 0 and <= LongestKey } name)
                return keys.ToArray();
            hash = (hash * 31) + (uint)((name.Length << 14) + (name[0] << 7) + name[^1]);
        }

        ref var slot = ref Recent[hash % Recent.Length];
        return slot is { } known && AreEqual(known, keys) ? known : slot = keys.ToArray();
    }

    private static bool AreEqual(ReadOnlySpan<Item> left, ReadOnlySpan<Item> right)
    {
        if (left.Length != right.Length)
            return false;

        for (var i = 0; i < left.Length; i++)
        {
            if (left[i].Kind != right[i].Kind || left[i].AsString != right[i].AsString)
                return false;
        }

        return true;
    }
}

namespace Xylem.Model;

/// <summary>A map that is searched from the start and copied on change. Maps may share their keys.</summary>
internal sealed class SmallMap(Item[] keys, Sequence[] values) : MapItem
{
    public const int Capacity = 16;

    public override int Count => keys.Length;

    public override IEnumerable<(Item Key, Sequence Value)> Entries
    {
        get
        {
            for (var i = 0; i < keys.Length; i++)
                yield return (keys[i], values[i]);
        }
    }

    public override bool TryGet(Item key, out Sequence value)
    {
        var index = MapKeys.IndexOf(keys, key.Decoded);
        value = index < 0 ? default : values[index];
        return index >= 0;
    }

    public override MapItem Put(Item key, Sequence value)
    {
        key = key.Decoded;
        var index = MapKeys.IndexOf(keys, key);
        if (index < 0 && Count == Capacity)
            return LoggedMap.Copy(this).Put(key, value);
        if (index < 0)
            return new SmallMap([.. keys, key], [.. values, value]);

        var newKeys = MapKeys.AreInterchangeable(keys[index], key) ? keys : Replace(keys, index, key);
        return new SmallMap(newKeys, Replace(values, index, value));
    }

    public override MapItem Remove(Item key) => MapKeys.IndexOf(keys, key.Decoded) is >= 0 and var index
        ? new SmallMap(Without(keys, index), Without(values, index))
        : this;

    private static T[] Replace<T>(ReadOnlySpan<T> items, int index, T item)
    {
        var copy = items.ToArray();
        copy[index] = item;
        return copy;
    }

    private static T[] Without<T>(ReadOnlySpan<T> items, int index) => [.. items[..index], .. items[(index + 1)..]];
}

namespace Xylem.Model;

/// <summary>A map of one entry, in one object: maps are often built by merging many of these.</summary>
internal sealed class SingletonMap(Item onlyKey, Sequence onlyValue) : MapItem
{
    public Item Key { get; } = onlyKey;

    public Sequence Value { get; } = onlyValue;

    public override int Count => 1;

    public override IEnumerable<(Item Key, Sequence Value)> Entries => [(Key, Value)];

    public override bool TryGet(Item key, out Sequence value)
    {
        var found = MapKeys.AreSame(Key, key);
        value = found ? Value : default;
        return found;
    }

    public override MapItem Put(Item key, Sequence value) =>
        MapKeys.AreSame(Key, key) ? Of(key, value) : new SmallMap([Key, key.Decoded], [Value, value]);

    public override MapItem Remove(Item key) => MapKeys.AreSame(Key, key) ? Empty : this;
}

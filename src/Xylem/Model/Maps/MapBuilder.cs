namespace Xylem.Model;

/// <summary>Builds a map in place, faster than by one put after another.</summary>
internal sealed class MapBuilder
{
    // Most maps are small, and building one should allocate no more than the map.
    [ThreadStatic]
    private static Scratch? spare;

    private Scratch? scratch;
    private MapLog? log;
    private int smallCount;

    /// <summary>Adds an entry, unless the key is there already.</summary>
    public bool TryAdd(Item key, Sequence value) => Add(key.Decoded, value, replace: false);

    public void Set(Item key, Sequence value) => Add(key.Decoded, value, replace: true);

    /// <summary>Gives the map, and leaves the builder empty.</summary>
    public MapItem Build()
    {
        // A built map may be a constant or belong to the host, so its log must not keep what a query puts in it.
        var map = log is not null ? new LoggedMap(log, mayWrite: false)
            : scratch is null ? MapItem.Empty
            : smallCount == 1 ? MapItem.Of(scratch.Keys[0], scratch.Values[0])
            : new SmallMap(RecordKeys.Share(scratch.Keys.AsSpan(0, smallCount)), scratch.Values[..smallCount]);
        log = null;
        ReleaseScratch();
        return map;
    }

    // True if the key is new.
    private bool Add(Item key, Sequence value, bool replace)
    {
        if (log is not null)
            return AddToLog(log, key, value, replace);

        if (scratch is null)
            (scratch, spare) = (spare ?? new Scratch(), null);

        var index = MapKeys.IndexOf(scratch.Keys.AsSpan(0, smallCount), key);
        var isNew = index < 0;
        if (isNew && smallCount == SmallMap.Capacity)
            return AddToLog(MoveToLog(scratch), key, value, replace);

        if (isNew)
            index = smallCount++;
        if (isNew || replace)
            (scratch.Keys[index], scratch.Values[index]) = (key, value);
        return isNew;
    }

    private static bool AddToLog(MapLog log, Item key, Sequence value, bool replace)
    {
        var hash = SameKey.Hash(key);
        var index = log.IndexOf(key, hash, log.EntryCount);
        if (index < 0)
            log.Add(key, hash, value);
        else if (replace)
            log.Overwrite(index, key, value);
        return index < 0;
    }

    private MapLog MoveToLog(Scratch full)
    {
        log = new MapLog(2 * SmallMap.Capacity);
        for (var i = 0; i < smallCount; i++)
            log.Add(full.Keys[i], SameKey.Hash(full.Keys[i]), full.Values[i]);
        ReleaseScratch();
        return log;
    }

    private void ReleaseScratch()
    {
        if (scratch is null)
            return;

        scratch.Keys.AsSpan(0, smallCount).Clear();
        scratch.Values.AsSpan(0, smallCount).Clear();
        (spare, scratch, smallCount) = (scratch, null, 0);
    }

    private sealed class Scratch
    {
        public Item[] Keys { get; } = new Item[SmallMap.Capacity];

        public Sequence[] Values { get; } = new Sequence[SmallMap.Capacity];
    }
}

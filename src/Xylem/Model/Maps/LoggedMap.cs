namespace Xylem.Model;

/// <summary>
/// A version in a <see cref="MapLog"/>. The first put on the newest version writes to the log and copies nothing; any
/// other change becomes a <see cref="PatchedMap"/>.
/// </summary>
/// <param name="log">The log, as far as it has been written.</param>
/// <param name="mayWrite">Whether this version has the right to write to it.</param>
internal sealed class LoggedMap(MapLog log, bool mayWrite) : MapItem
{
    private const int LongestLoggedString = 256;
    private const int MostRevisionsPerEntry = 4;

    private readonly int revisionCount = log.RevisionCount;
    private bool mayWrite = mayWrite;

    public MapLog Log { get; } = log;

    public override int Count { get; } = log.EntryCount;

    public override IEnumerable<(Item Key, Sequence Value)> Entries
    {
        get
        {
            for (var index = 0; index < Count; index++)
                yield return (Log.KeyAt(index), ValueAt(index));
        }
    }

    /// <summary>Starts a new log with the entries of a map.</summary>
    public static LoggedMap Copy(MapItem map)
    {
        var log = new MapLog(map.Count + 1);
        foreach (var (key, value) in map.Entries)
            log.Add(key, SameKey.Hash(key), value);
        return new LoggedMap(log, mayWrite: true);
    }

    public int IndexOf(Item key, int hash) => Log.IndexOf(key, hash, Count);

    public Sequence ValueAt(int index) => Log.ValueAt(index, revisionCount);

    public override bool TryGet(Item key, out Sequence value) => TryGet(key, SameKey.Hash(key), out value);

    public bool TryGet(Item key, int hash, out Sequence value)
    {
        var index = IndexOf(key, hash);
        value = index < 0 ? default : ValueAt(index);
        return index >= 0;
    }

    public override MapItem Put(Item key, Sequence value)
    {
        key = key.Decoded;
        var hash = SameKey.Hash(key);
        var index = IndexOf(key, hash);
        var fitsLog = index < 0 || (IsLight(value) && MapKeys.AreInterchangeable(Log.KeyAt(index), key));
        if (!fitsLog || !Interlocked.Exchange(ref mayWrite, false))
            return new PatchedMap(this).Put(key, value);

        if (index < 0)
            Log.Add(key, hash, value);
        else
            Log.Revise(index, value);

        var next = new LoggedMap(Log, mayWrite: true);
        return revisionCount / MostRevisionsPerEntry < Count ? next : Copy(next);
    }

    public override MapItem Remove(Item key) => Contains(key) ? new PatchedMap(this).Remove(key) : this;

    // A log keeps every revision alive, so it takes none that could hold much memory.
    private static bool IsLight(Sequence value) => value.IsEmpty
        || (!value.IsMany && value.Single.Reference switch
        {
            string text => text.Length <= LongestLoggedString,
            IntegerTag or DoubleTag or BooleanTag or DecimalTag or FloatTag => true,
            _ => false,
        });
}

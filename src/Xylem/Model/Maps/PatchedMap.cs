namespace Xylem.Model;

/// <summary>A <see cref="LoggedMap"/> under a persistent trie of the changes that its log could not take.</summary>
internal sealed class PatchedMap : MapItem
{
    // One patch costs about as much as copying this many entries.
    private const int EntriesPerPatch = 4;
    private const int FewestPatchesPerCopy = 32;

    private readonly LoggedMap original;
    private readonly PatchTrie patches;
    private readonly int nextPosition;

    public PatchedMap(LoggedMap original)
        : this(original, PatchTrie.Empty, original.Count, original.Count)
    {
    }

    private PatchedMap(LoggedMap original, PatchTrie patches, int count, int nextPosition)
    {
        this.original = original;
        this.patches = patches;
        this.nextPosition = nextPosition;
        Count = count;
    }

    public override int Count { get; }

    public override IEnumerable<(Item Key, Sequence Value)> Entries
    {
        get
        {
            for (var index = 0; index < original.Count; index++)
            {
                var key = original.Log.KeyAt(index);
                if (patches.Find(key, original.Log.HashAt(index)) is not { } patch)
                    yield return (key, original.ValueAt(index));
                else if (patch.Position == index)
                    yield return (patch.Key, patch.Value);
            }

            foreach (var patch in Additions())
                yield return (patch.Key, patch.Value);
        }
    }

    public override bool TryGet(Item key, out Sequence value)
    {
        var hash = SameKey.Hash(key);
        if (patches.Find(key, hash) is not { } patch)
            return original.TryGet(key, hash, out value);

        value = patch.Value;
        return !patch.IsRemoval;
    }

    public override MapItem Put(Item key, Sequence value)
    {
        key = key.Decoded;
        var hash = SameKey.Hash(key);
        return PositionOf(key, hash) is >= 0 and var position
            ? With(new Patch(key, hash, value, position), Count, nextPosition)
            : With(new Patch(key, hash, value, nextPosition), Count + 1, nextPosition + 1);
    }

    public override MapItem Remove(Item key)
    {
        key = key.Decoded;
        var hash = SameKey.Hash(key);
        return PositionOf(key, hash) < 0 ? this : With(new Patch(key, hash, default, -1), Count - 1, nextPosition);
    }

    private int PositionOf(Item key, int hash) => patches.Find(key, hash)?.Position ?? original.IndexOf(key, hash);

    private List<Patch> Additions()
    {
        var additions = new List<Patch>();
        patches.Collect(original.Count, additions);
        additions.Sort((left, right) => left.Position - right.Position);
        return additions;
    }

    // Once enough patches have been made to pay for it, the map gets a log of its own again. They are counted in the
    // log and not in each version, or a query that backtracks would cause the copy again and again. A count that a race
    // loses only delays it.
    private MapItem With(Patch patch, int count, int positions)
    {
        var patched = new PatchedMap(original, patches.With(patch), count, positions);
        if (++original.Log.PatchCount < FewestPatchesPerCopy + (positions / EntriesPerPatch))
            return patched;

        original.Log.PatchCount = 0;
        return LoggedMap.Copy(patched);
    }
}

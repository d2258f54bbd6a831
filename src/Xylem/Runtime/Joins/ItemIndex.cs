using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>How the keys of items are found and compared with probes.</summary>
internal sealed record KeySearch(
    ComparisonOperator Operator, KeyRules Rules, Collation Collation, int ItemSlot, Operator Keys, Operator Probes)
{
    public bool Admits(Sequence values)
    {
        foreach (var value in Rules == KeyRules.Compatible ? values : Sequence.Empty)
        {
            if (value.Kind > ItemKind.String)
                return false;
        }

        return true;
    }
}

/// <summary>
/// An index of the keys of some items, built on first use. It has no answer where a scan might differ, as when a key
/// raises an error that a guard, or an early exit, would keep the scan from reaching.
/// </summary>
internal sealed class ItemIndex
{
    // Keys such as those of all following nodes would take quadratic memory.
    private const int MostKeysPerItem = 64, KeysAlwaysAllowed = 1 << 24;

    private bool isSought;
    private ValueIndex? index;
    private long credit = 64;

    public bool HasSeveralKeys { get; private set; }

    public Hits? Find(KeySearch search, Sequence items, Frame frame)
    {
        if (!isSought)
        {
            isSought = true;
            index = items.Count < ValueIndex.FewestKeys ? null : Build(search, items, frame);
        }

        if (index is null)
            return null;

        var hits = search.Probes.TryEvaluate(frame) is { } probes
            && probes.Count <= items.Count && search.Admits(probes)
                ? index?.Find(probes)
                : null;

        // Computing probes that lead to no answer can cost more than the scan that follows.
        if ((credit += hits is null ? -1 : 1) < 0)
            index = null;
        return hits;
    }

    private ValueIndex? Build(KeySearch search, Sequence items, Frame frame)
    {
        var built = new ValueIndex(
            search.Operator, isGeneral: search.Rules != KeyRules.Value, new(search.Collation, frame.Execution));
        var room = Math.Max(items.Count * MostKeysPerItem, KeysAlwaysAllowed);
        for (var ordinal = 0; ordinal < items.Count; ordinal++)
        {
            frame.Execution.ThrowIfCancelled();
            frame.Slots[search.ItemSlot] = items[ordinal];
            if (search.Keys.TryEvaluate(frame) is not { } keys || (room -= keys.Count) < 0 || !search.Admits(keys))
                return null;

            HasSeveralKeys |= keys.IsMany;
            foreach (var key in keys)
                built.Add(key, ordinal);
        }

        return built;
    }
}

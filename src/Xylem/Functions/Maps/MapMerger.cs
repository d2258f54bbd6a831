using System.Runtime.InteropServices;
using Xylem.Model;

namespace Xylem.Functions;

/// <summary>
/// Does the work of map:merge. A large map is extended and not copied, so that merging one entry at a time into a map,
/// from either side, takes no longer than putting it. The entries of such a map come first in the result.
/// </summary>
internal sealed class MapMerger(Options options)
{
    // A map that has others before it is extended only if it has this many entries and outweighs them by this factor.
    private const int LargeCount = 256;
    private const int LargeFactor = 4;

    private readonly Duplicates duplicates = ReadDuplicates(options);
    private readonly MapBuilder builder = new();

    // Once it is set, it has all the entries so far and the builder has none.
    private MapItem? extended;
    private int count;

    // For each key that is repeated, the values after its first.
    private Dictionary<Item, SequenceBuilder>? toCombine;

    private enum Duplicates { UseFirst, UseLast, Combine, Reject }

    public void Add(MapItem map)
    {
        if (map is SingletonMap single)
        {
            Add(single.Key, single.Value);
        }
        else if (map.Count > (count == 0 ? SmallMap.Capacity : Math.Max(LargeCount, (long)LargeFactor * count)))
        {
            MoveInto(map);
        }
        else
        {
            foreach (var (key, value) in map.Entries)
                Add(key, value);
        }
    }

    public MapItem Build()
    {
        var map = extended ?? builder.Build();
        if (toCombine is null)
            return map;

        foreach (var (key, later) in toCombine)
        {
            var values = new SequenceBuilder();
            values.Add(map.Get(key));
            values.Add(later.Build());
            map = map.Put(key, values.Build());
        }

        return map;
    }

    private static Duplicates ReadDuplicates(Options options) => options.GetChoice(
        "duplicates", ErrorCode.FOJS0005, "use-first", "use-last", "use-any", "combine", "reject") switch
    {
        "use-last" => Duplicates.UseLast,
        "combine" => Duplicates.Combine,
        "reject" => Duplicates.Reject,
        _ => Duplicates.UseFirst,
    };

    private void Add(Item key, Sequence value)
    {
        var isNew = extended is null ? builder.TryAdd(key, value) : !extended.Contains(key);
        if (isNew)
            count++;
        else if (!LaterWins(key, value))
            return;

        if (extended is not null)
            extended = extended.Put(key, value);
        else if (!isNew)
            builder.Set(key, value);
    }

    private void MoveInto(MapItem later)
    {
        foreach (var (key, value) in (extended ?? builder.Build()).Entries)
        {
            if (!later.TryGet(key, out var duplicate) || !LaterWins(key, duplicate))
                later = later.Put(key, value);
        }

        extended = later;
        count = later.Count;
    }

    // Deals with a later value of a key, and tells whether it takes the place of the earlier one.
    private bool LaterWins(Item key, Sequence value)
    {
        if (duplicates == Duplicates.Reject)
            throw ErrorCode.FOJS0003.Error($"{Describe.Item(key)} is a key in more than one of the maps to merge");

        if (duplicates == Duplicates.Combine)
        {
            toCombine ??= new(MapKeys.Comparer);
            CollectionsMarshal.GetValueRefOrAddDefault(toCombine, key, out _).Add(value);
        }

        return duplicates == Duplicates.UseLast;
    }
}

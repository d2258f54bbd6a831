using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// Replaces the nodes of a value, however deep they lie. What has no changed node stays the same object.
/// </summary>
internal sealed class NodeRefresher(Func<Node, Node> current)
{
    // Values share their parts, which would otherwise be visited once for each way to them.
    private readonly Dictionary<object, Item> seen = new(ReferenceEqualityComparer.Instance);

    public Sequence Refresh(Sequence value)
    {
        if (!value.IsMany || value.IsRange)
            return value.IsRange ? value : Refresh(value.Single);

        Item[]? changed = null;
        var items = value.AsSpan();
        for (var i = 0; i < items.Length; i++)
        {
            Sequence item = Refresh(items[i]);
            if (!item.IsIdenticalTo(items[i]))
                (changed ??= items.ToArray())[i] = item.Single;
        }

        return changed is null ? value : Sequence.Of(changed);
    }

    private Item Refresh(Item item)
    {
        if (item.IsNode)
            return current(item.AsNode);
        if (item.Reference is not (FunctionItem or TupleItem))
            return item;
        if (!seen.TryGetValue(item.Reference, out var known))
            seen[item.Reference] = known = StackGuard.IsLow ? StackGuard.Continue(item, Rebuild) : Rebuild(item);
        return known;
    }

    private Item Rebuild(Item item) => item.Reference switch
    {
        TupleItem tuple => RefreshAll(tuple.Fields) is { } fields ? TupleItem.Of(fields) : item,
        ArrayItem array => RefreshAll(array.ToArray()) is { } members ? ArrayItem.Wrap(members) : item,
        MapItem map => Rebuild(map),
        _ => RefreshAll(item.AsFunction.HeldValues) is { } held ? item.AsFunction.Holding(held) : item,
    };

    private MapItem Rebuild(MapItem map)
    {
        foreach (var (key, value) in map.Entries.ToArray())
        {
            if (Refresh(value) is var refreshed && !refreshed.IsIdenticalTo(value))
                map = map.Put(key, refreshed);
        }

        return map;
    }

    /// <summary>Null if nothing changes.</summary>
    private Sequence[]? RefreshAll(Sequence[] values)
    {
        Sequence[]? changed = null;
        for (var i = 0; i < values.Length; i++)
        {
            if (Refresh(values[i]) is var refreshed && !refreshed.IsIdenticalTo(values[i]))
                (changed ??= [.. values])[i] = refreshed;
        }

        return changed;
    }
}

using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class MapFunctions
{
    [Function("map:merge($maps as map(*)*) as map(*)")]
    [Function("map:merge($maps as map(*)*, $options as map(*)) as map(*)")]
    public static MapItem Merge(ItemIterator maps, MapItem? options = null)
    {
        var merger = new MapMerger(new Options(options, "map:merge"));
        while (maps.Next() is { IsPresent: true } map)
            merger.Add(map.AsMap);
        return merger.Build();
    }

    [Function("map:size($map as map(*)) as xs:integer")]
    public static long Size(MapItem map) => map.Count;

    [Function("map:keys($map as map(*)) as xs:anyAtomicType*")]
    public static ItemIterator Keys(MapItem map) => new KeyIterator(map);

    [Function("map:contains($map as map(*), $key as xs:anyAtomicType) as xs:boolean")]
    public static bool Contains(MapItem map, Item key) => map.Contains(key);

    [Function("map:get($map as map(*), $key as xs:anyAtomicType) as item()*")]
    public static Sequence Get(MapItem map, Item key) => map.Get(key);

    [Function("map:find($input as item()*, $key as xs:anyAtomicType) as array(*)")]
    public static ArrayItem Find(Sequence input, Item key)
    {
        var found = new List<Sequence>();
        Find(input, key.Decoded, found);
        return ArrayItem.Wrap([.. found]);
    }

    [Function("map:put($map as map(*), $key as xs:anyAtomicType, $value as item()*) as map(*)")]
    public static MapItem Put(MapItem map, Item key, Sequence value) => map.Put(key, value);

    [Function("map:entry($key as xs:anyAtomicType, $value as item()*) as map(*)")]
    public static MapItem Entry(Item key, Sequence value) => MapItem.Of(key, value);

    [Function("map:remove($map as map(*), $keys as xs:anyAtomicType*) as map(*)")]
    public static MapItem Remove(MapItem map, Sequence keys, Execution execution)
    {
        foreach (var key in keys)
        {
            execution.ThrowIfCancelled();
            map = map.Remove(key);
        }

        return map;
    }

    [Function(
        "map:for-each($map as map(*), $action as function(xs:anyAtomicType, item()*) as item()*) as item()*",
        Traits = FunctionTraits.HasEffects)]
    public static Sequence ForEach(MapItem map, FunctionItem action)
    {
        var results = new SequenceBuilder();
        foreach (var (key, value) in map.Entries)
            results.Add(action.Invoke(key, value));
        return results.Build();
    }

    private static void Find(Sequence input, Item key, List<Sequence> found)
    {
        if (input.IsRange)
            return;

        foreach (var item in input)
        {
            if (item.Kind is ItemKind.Map or ItemKind.Array)
                FindWithin(item, key, found);
        }
    }

    private static void FindWithin(Item container, Item key, List<Sequence> found)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue((container, key, found), s => FindWithin(s.container, s.key, s.found));
        }
        else if (container.Reference is ArrayItem array)
        {
            foreach (var member in array.Members)
                Find(member, key, found);
        }
        else
        {
            foreach (var entry in container.AsMap.Entries)
            {
                if (MapKeys.AreSame(entry.Key, key))
                    found.Add(entry.Value);
                Find(entry.Value, key, found);
            }
        }
    }

    private sealed class KeyIterator(MapItem map) : ItemIterator
    {
        private readonly IEnumerator<(Item Key, Sequence Value)> entries = map.Entries.GetEnumerator();
        private int remaining = map.Count;

        public override Item Next()
        {
            if (!entries.MoveNext())
                return Item.Absent;
            remaining--;
            return entries.Current.Key;
        }

        public override Sequence Rest()
        {
            var keys = new Item[remaining];
            for (var i = 0; i < keys.Length; i++)
                keys[i] = Next();
            return Sequence.Of(keys);
        }

        public override long Skip(long count) => count > remaining ? remaining : base.Skip(count);
    }
}

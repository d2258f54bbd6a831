using CsCheck;
using Xylem.Model;
using Entries = System.Collections.Immutable.ImmutableList<
    (int Number, Xylem.Model.Item Key, Xylem.Model.Sequence Value)>;

namespace Xylem.Tests.Model;

public class MapTests
{
    // They differ only beyond the precision of a double, so they have one hash code.
    private static readonly Item[] Colliding =
        [.. Enumerable.Range(0, 150).Select(n => Parse($"1.{n:D30}1", BuiltInTypes.Decimal))];

    private enum Change { Put, PutEqualKey, PutLongValue, Remove, Rebuild }

    [Theory]
    [InlineData(4, 2)]
    [InlineData(24, 8)]
    [InlineData(24, 200)]
    [InlineData(150, 20)]
    public void Every_version_in_a_branching_history_keeps_its_entries_and_their_order(int keyCount, int putWeight)
    {
        var change = Gen.Frequency((putWeight, Gen.Const(Change.Put)), (1, Gen.Enum<Change>()));
        var back = Gen.Frequency((4 * putWeight, Gen.Const(0)), (1, Gen.Int[0, 40]));
        var steps = Gen.Select(change, Gen.Int[0, keyCount - 1], back).Array[0, 500];
        Seeded.Sample(steps, rounds: 6, history =>
        {
            List<(MapItem Map, Entries Model)> versions = [(MapItem.Empty, [])];
            foreach (var (change, number, back) in history)
            {
                var (map, model) = versions[Math.Max(0, versions.Count - 1 - back)];
                versions.Add(Apply(change, number, versions.Count, map, model));
            }

            foreach (var (map, model) in versions)
                AssertHolds(model, map, keyCount);
        });
    }

    [Fact]
    public void Old_versions_of_a_counter_keep_their_values()
    {
        List<MapItem> versions = [Fill(5000)];
        for (var count = 1; count < 50_000; count++)
            versions.Add(versions[^1].Put(Item.Integer(0), Item.Integer(count)));

        for (var count = 0; count < versions.Count; count++)
            Assert.Equal(count, versions[count].Get(Item.Integer(0)).Single.Bits);
    }

    [Fact]
    public void Threads_that_extend_one_version_see_only_their_own_entries()
    {
        for (var round = 0; round < 10; round++)
        {
            var shared = Fill(100);
            Parallel.For(1, 5, thread =>
            {
                var map = shared;
                for (var key = 50; key < 5000; key++)
                {
                    map = map.Put(Item.Integer(key), Item.Integer(-thread));
                    Assert.Equal(key % 100, shared.Get(Item.Integer(key % 100)).Single.Bits);
                    Assert.Equal(key < 100, shared.Contains(Item.Integer(key)));
                }

                Assert.Equal(4950, map.Entries.Count(entry => entry.Value.Single.Bits == -thread));
            });
        }
    }

    [Theory]
    [InlineData("grow", 200)]
    [InlineData("count", 200)]
    [InlineData("backtrack", 2500)]
    [InlineData("remove", 2500)]
    public void A_change_allocates_little_however_large_the_map(string pattern, int mostBytes)
    {
        const int Size = 20_000;
        var map = Fill(Size);
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < Size; i++)
        {
            var next = pattern == "remove"
                ? map.Remove(Item.Integer(i))
                : map.Put(Item.Integer(pattern == "count" ? i % 10 : Size + i), Item.Integer(i));
            map = pattern == "backtrack" ? map : next;
        }

        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / Size, 1, mostBytes);
    }

    [Fact]
    public void Records_that_share_keys_keep_the_types_of_their_own()
    {
        static MapItem Record(Func<string, Item> key)
        {
            var builder = new MapBuilder();
            Assert.True(builder.TryAdd(key("a"), Item.Integer(1)));
            Assert.True(builder.TryAdd(key("b"), Item.Integer(2)));
            Assert.False(builder.TryAdd(key("a"), Item.Integer(3)));
            return builder.Build();
        }

        Assert.All(Record(Item.String).Entries, entry => Assert.Equal(ItemKind.String, entry.Key.Kind));
        Assert.All(Record(Item.AnyUri).Entries, entry => Assert.Equal(ItemKind.AnyUri, entry.Key.Kind));
    }

    [Theory]
    [InlineData("4611686018427387904")]
    [InlineData("-9223372036854775808")]
    [InlineData("9223372036854775808")]
    [InlineData("1267650600228229401496703205376")]
    public void A_large_integer_is_the_same_key_as_its_double_and_its_neighbours_are_not(string digits)
    {
        var exact = Parse(digits, BuiltInTypes.Integer);
        var neighbours = Enumerable.Range(-20, 40).Select(n => Item.Integer(exact.AsBigInteger + n)).ToArray();
        var map = neighbours.Aggregate(MapItem.Empty, (known, key) => known.Put(key, key));

        Assert.Equal(digits, map.Get(Parse(digits, BuiltInTypes.Double)).Single.StringValue);
        Assert.All(neighbours, key => Assert.True(map.Contains(Parse($"{key.StringValue}.0", BuiltInTypes.Decimal))));
        Assert.InRange(neighbours.Select(SameKey.Hash).Distinct().Count(), 35, 40);
    }

    private static Item Parse(string text, AtomicType type) => Casting.Cast(Item.String(text), type).Single;

    private static MapItem Fill(int count) =>
        Enumerable.Range(0, count).Aggregate(MapItem.Empty, (map, n) => map.Put(Item.Integer(n), Item.Integer(n)));

    // The two forms of a number's key are the same key, and differ in type where they can.
    private static Item KeyOf(int number, bool otherForm = false) => (number % 3) switch
    {
        0 => otherForm ? Item.Double(number) : Item.Integer(number),
        1 => otherForm ? Item.Untyped($"k{number}") : Item.String($"k{number}"),
        _ => Colliding[number],
    };

    private static (MapItem, Entries) Apply(Change change, int number, int stamp, MapItem map, Entries model)
    {
        var index = model.FindIndex(entry => entry.Number == number);
        var key = KeyOf(number, change == Change.PutEqualKey);
        if (change == Change.Remove)
            return (map.Remove(key), index < 0 ? model : model.RemoveAt(index));

        var value = Sequence.Range(stamp, change == Change.PutLongValue ? 3 : 1);
        var changed = index < 0 ? model.Add((number, key, value)) : model.SetItem(index, (number, key, value));
        if (change != Change.Rebuild)
            return (map.Put(key, value), changed);

        var builder = new MapBuilder();
        foreach (var entry in model.Add((number, key, value)))
            builder.Set(entry.Key, entry.Value);
        return (builder.Build(), changed);
    }

    private static void AssertHolds(Entries model, MapItem map, int keyCount)
    {
        Assert.Equal(model.Count, map.Count);
        Assert.True(model.Select(entry => Show(entry.Key, entry.Value))
            .SequenceEqual(map.Entries.Select(entry => Show(entry.Key, entry.Value))));

        var values = model.ToDictionary(entry => entry.Number, entry => entry.Value.First.Bits);
        for (var number = 0; number < keyCount; number++)
        {
            var found = map.TryGet(KeyOf(number, otherForm: number % 2 == 0), out var value);
            Assert.True(found == values.TryGetValue(number, out var expected) && value.First.Bits == expected);
        }
    }

    private static (ItemKind, object, long, long) Show(Item key, Sequence value) =>
        (key.Kind, key.IsLong || key.IsDouble ? key.Bits : key.Reference, value.First.Bits, value.Count);
}

using CsCheck;
using Xylem.Model;

namespace Xylem.Tests.Model;

public class ArrayTests
{
    private enum Change { Append, Put, Tail, Slice, Prepend, Concat, Fresh }

    [Fact]
    public void Every_version_in_a_branching_history_keeps_its_members()
    {
        var change = Gen.Frequency((1, Gen.Const(Change.Append)), (1, Gen.Enum<Change>()));
        var back = Gen.Frequency((8, Gen.Const(0)), (1, Gen.Int[0, 20]));
        Seeded.Sample(Gen.Select(change, Gen.Int[0, 9999], back).Array[0, 300], rounds: 25, history =>
        {
            List<(ArrayItem Array, long[] Model)> versions = [(ArrayItem.Empty, [])];
            foreach (var (change, number, back) in history)
            {
                var version = versions[Math.Max(0, versions.Count - 1 - back)];
                versions.Add(Apply(change, number, version.Array, version.Model, versions[number % versions.Count]));
            }

            foreach (var (array, model) in versions)
            {
                Assert.True(model.SequenceEqual(array.Members.Select(member => member.Single.Bits)));
                Assert.True(model.SequenceEqual(array.ToArray().Select(member => member.Single.Bits)));
                Assert.True(model.SequenceEqual(Enumerable.Range(0, array.Count).Select(i => array[i].Single.Bits)));
            }
        });
    }

    [Fact]
    public void Threads_that_append_to_one_version_see_only_their_own_members()
    {
        for (var round = 0; round < 50; round++)
        {
            var shared = Enumerable.Range(0, 100).Aggregate(ArrayItem.Empty, (array, _) => array.Append(default));
            Parallel.For(1, 5, thread =>
            {
                var array = shared;
                for (var i = 0; i < 500; i++)
                    array = array.Append(Item.Integer(thread));
                Assert.Equal(500, array.Members.Count(member => member.Single.Bits == thread));
            });
        }
    }

    [Theory]
    [InlineData("append", 150)]
    [InlineData("queue", 300)]
    [InlineData("backtrack", 300)]
    [InlineData("stack", 2000)]
    [InlineData("prepend", 2000)]
    [InlineData("put", 2000)]
    public void A_change_allocates_little_however_large_the_array(string pattern, int mostBytes)
    {
        const int Size = 20_000;
        var start = ArrayItem.Wrap(new Sequence[Size]);
        var array = start;
        var before = GC.GetAllocatedBytesForCurrentThread();
        for (var i = 0; i < Size; i++)
        {
            array = pattern switch
            {
                "append" => array.Append(default),
                "queue" => array.Slice(1).Append(default),
                "backtrack" => start.Append(default),
                "stack" => array.Append(default).Append(default).Slice(0, array.Count + 1),
                "prepend" => ArrayItem.Of([default]).Concat(array),
                _ => array.Put(i * 31 % Size, default),
            };
        }

        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / Size, 1, mostBytes);
    }

    private static (ArrayItem, long[]) Apply(
        Change change, int number, ArrayItem array, long[] model, (ArrayItem Array, long[] Model) other)
    {
        var member = Item.Integer(number);
        var index = number % Math.Max(model.Length, 1);
        var (start, end) = (index / 4, model.Length - (index / 3));
        long[] fresh = [.. Enumerable.Range(number, number % 60)];
        return change switch
        {
            Change.Put when model.Length > 0 =>
                (array.Put(index, member), [.. model[..index], number, .. model[(index + 1)..]]),
            Change.Tail when model.Length > 0 => (array.Slice(1), model[1..]),
            Change.Slice => (array.Slice(start, end - start), model[start..end]),
            Change.Prepend => (ArrayItem.Of([member]).Concat(array), [number, .. model]),
            Change.Concat when model.Length < 500 => (array.Concat(other.Array), [.. model, .. other.Model]),
            Change.Fresh =>
                (array.Concat(ArrayItem.Of([.. fresh.Select(n => (Sequence)Item.Integer(n))])), [.. model, .. fresh]),
            _ => (array.Append(member), [.. model, number]),
        };
    }
}

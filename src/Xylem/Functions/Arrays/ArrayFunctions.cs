using Xylem.Model;

namespace Xylem.Functions;

internal static class ArrayFunctions
{
    [Function("array:size($array as array(*)) as xs:integer")]
    public static long Size(ArrayItem array) => array.Count;

    [Function("array:get($array as array(*), $position as xs:integer) as item()*")]
    public static Sequence Get(ArrayItem array, long position) => array.Get(position);

    [Function("array:put($array as array(*), $position as xs:integer, $member as item()*) as array(*)")]
    public static ArrayItem Put(ArrayItem array, long position, Sequence member) =>
        array.Put(array.IndexOf(position), member);

    [Function("array:append($array as array(*), $appendage as item()*) as array(*)")]
    public static ArrayItem Append(ArrayItem array, Sequence appendage) => array.Append(appendage);

    [Function("array:subarray($array as array(*), $start as xs:integer) as array(*)")]
    [Function("array:subarray($array as array(*), $start as xs:integer, $length as xs:integer) as array(*)")]
    public static ArrayItem Subarray(ArrayItem array, long start, long? length = null)
    {
        var index = IndexOrEnd(array, start);
        if (length < 0)
            throw ErrorCode.FOAY0002.Error("the length of a subarray cannot be negative");
        if (length > array.Count - index)
        {
            throw ErrorCode.FOAY0001.Error(
                $"the subarray from position {start} goes past the end of an array of size {array.Count}");
        }

        return array.Slice(index, (int)(length ?? array.Count - index));
    }

    [Function("array:remove($array as array(*), $positions as xs:integer*) as array(*)")]
    public static ArrayItem Remove(ArrayItem array, Sequence positions)
    {
        var indexes = new List<int>();
        foreach (var position in positions)
            indexes.Add(array.IndexOf(position.AsSaturatedLong));
        indexes.Sort();

        var (kept, start) = (ArrayItem.Empty, 0);
        foreach (var index in indexes)
        {
            if (index > start)
                kept = kept.Concat(array.Slice(start, index - start));
            start = index + 1;
        }

        return kept.Concat(array.Slice(start));
    }

    [Function("array:insert-before($array as array(*), $position as xs:integer, $member as item()*) as array(*)")]
    public static ArrayItem InsertBefore(ArrayItem array, long position, Sequence member)
    {
        var index = IndexOrEnd(array, position);
        return array.Slice(0, index).Append(member).Concat(array.Slice(index));
    }

    [Function("array:head($array as array(*)) as item()*")]
    public static Sequence Head(ArrayItem array) =>
        array.Count > 0 ? array[0] : throw ErrorCode.FOAY0001.Error("an empty array has no head");

    [Function("array:tail($array as array(*)) as array(*)")]
    public static ArrayItem Tail(ArrayItem array) =>
        array.Count > 0 ? array.Slice(1) : throw ErrorCode.FOAY0001.Error("an empty array has no tail");

    [Function("array:reverse($array as array(*)) as array(*)")]
    public static ArrayItem Reverse(ArrayItem array)
    {
        var members = array.ToArray();
        members.AsSpan().Reverse();
        return ArrayItem.Wrap(members);
    }

    [Function("array:join($arrays as array(*)*) as array(*)")]
    public static ArrayItem Join(ItemIterator arrays)
    {
        var joined = ArrayItem.Empty;
        while (arrays.Next() is { IsPresent: true } item)
        {
            // Appending keeps the result flat, where joining many short arrays would make a tree of them.
            if (joined.Count > 0 && item.AsArray is FlatArray { Count: <= FlatArray.ShortLength } array)
            {
                foreach (var member in array.Span)
                    joined = joined.Append(member);
            }
            else
            {
                joined = joined.Concat(item.AsArray);
            }
        }

        return joined;
    }

    [Function("array:flatten($input as item()*) as item()*")]
    public static Sequence Flatten(Sequence input) => input.IsRange ? input : new Flattener().Flatten(input);

    // The position just after the last member is allowed too.
    private static int IndexOrEnd(ArrayItem array, long position) =>
        position == array.Count + 1L ? array.Count : array.IndexOf(position);

    private sealed class Flattener
    {
        private SequenceBuilder items;

        public Sequence Flatten(Sequence input)
        {
            Add(input);
            return items.Build();
        }

        private void Add(Sequence sequence)
        {
            if (sequence.IsRange)
            {
                items.Add(sequence);
                return;
            }

            foreach (var item in sequence)
            {
                if (item.Reference is not ArrayItem array)
                    items.Add(item);
                else if (StackGuard.IsLow)
                    StackGuard.Continue(array, AddMembers);
                else
                    AddMembers(array);
            }
        }

        private void AddMembers(ArrayItem array)
        {
            foreach (var member in array.Members)
                Add(member);
        }
    }
}

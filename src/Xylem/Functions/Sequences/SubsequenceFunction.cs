using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Functions;

internal static class SubsequenceFunction
{
    private const long Unbounded = long.MaxValue;

    [Function(
        "fn:subsequence($sourceSeq as item()*, $startingLoc as xs:double) as item()*",
        Traits = FunctionTraits.SelectsItems)]
    [Function(
        "fn:subsequence($sourceSeq as item()*, $startingLoc as xs:double, $length as xs:double) as item()*",
        Traits = FunctionTraits.SelectsItems)]
    public static ItemIterator Subsequence(ItemIterator items, double startingLoc, double? length = null)
    {
        var start = Round(startingLoc);
        var end = length is { } given ? start + Round(given) : double.PositiveInfinity;
        start = Math.Max(start, 1);

        // This is false for NaN too. The conversions below saturate.
        if (!(start < end))
            return ItemIterator.Empty;

        var (skipped, count) = ((long)start - 1, (long)(end - start));
        return items is SequenceIterator ? items.Rest().Slice(skipped, count).Iterate()
            : items.Skip(skipped) < skipped ? ItemIterator.Empty
            : count == Unbounded ? items
            : new PrefixIterator(items, count);
    }

    // As fn:round does it. Adding a half first would round the sum.
    private static double Round(double value)
    {
        var floor = Math.Floor(value);
        return value - floor >= 0.5 ? floor + 1 : floor;
    }

    private sealed class PrefixIterator(ItemIterator items, long length) : ItemIterator
    {
        private long remaining = length;

        public override Item Next() => remaining-- > 0 ? items.Next() : Item.Absent;

        public override long Skip(long count)
        {
            var skipped = items.Skip(Math.Min(count, remaining));
            remaining -= skipped;
            return skipped;
        }
    }
}

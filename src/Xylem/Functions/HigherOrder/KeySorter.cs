using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>The stable order of fn:sort, which compares sequences of atomic values lexicographically.</summary>
internal sealed class KeySorter(Collation collation, Execution execution)
{
    private readonly ComparisonContext context = new(collation, execution);
    private readonly AtomicEquality equality = new(new ComparisonContext(collation, execution));

    /// <summary>The indexes of the keys, in the order of the keys.</summary>
    public int[] Order(Sequence[] keys)
    {
        var order = new int[keys.Length];
        for (var i = 0; i < order.Length; i++)
            order[i] = i;

        if (Array.TrueForAll(keys, key => key.Single.IsLong))
            SortByRank(order, Array.ConvertAll(keys, key => key.Single.Bits));
        else if (Array.TrueForAll(keys, key => key.Single.IsDouble))
            SortByRank(order, Array.ConvertAll(keys, key => RankOf(key.Single.AsDouble)));
        else
            MergeSort(order, new int[order.Length / 2], keys);
        return order;
    }

    // An integer that is ordered as the double is, with NaN first and the two zeros equal.
    private static long RankOf(double value) => double.IsNaN(value)
        ? long.MinValue
        : Math.Sign(value) * BitConverter.DoubleToInt64Bits(Math.Abs(value));

    // The library's sort is not stable, so each run of equal ranks is put back in its first order.
    private static void SortByRank(int[] order, long[] ranks)
    {
        Array.Sort(ranks, order);
        for (int start = 0, end = 1; end <= ranks.Length; end++)
        {
            if (end < ranks.Length && ranks[end] == ranks[start])
                continue;
            Array.Sort(order, start, end - start);
            start = end;
        }
    }

    // Unlike the library's sort, it lets a type error through, and bears a comparison that is not transitive, as that
    // of numbers of mixed precision is not.
    private void MergeSort(Span<int> order, Span<int> spare, Sequence[] keys)
    {
        if (order.Length < 2)
            return;

        var middle = order.Length / 2;
        MergeSort(order[..middle], spare, keys);
        MergeSort(order[middle..], spare, keys);
        execution.ThrowIfCancelled();

        order[..middle].CopyTo(spare);
        for (int left = 0, right = middle, next = 0; left < middle; next++)
        {
            var takesRight = right < order.Length && Compare(keys[spare[left]], keys[order[right]]) > 0;
            order[next] = takesRight ? order[right++] : spare[left++];
        }
    }

    private int Compare(Sequence left, Sequence right)
    {
        var (leftCount, rightCount) = (left.Count, right.Count);

        // Two ranges that start alike go on alike.
        var common = left.IsRange && right.IsRange ? 1 : Math.Min(leftCount, rightCount);
        for (long i = 0; i < common; i++)
        {
            if (Compare(left[i], right[i]) is not 0 and var order)
                return order;
        }

        return leftCount.CompareTo(rightCount);
    }

    // Equal values need not be of a type that has an order.
    private int Compare(Item left, Item right) =>
        left.Kind > ItemKind.Boolean && equality.Equals(left, right) ? 0 : Comparisons.Order(left, right, context);
}

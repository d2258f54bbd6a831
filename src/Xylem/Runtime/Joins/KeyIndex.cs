using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>An index of keys that all have one type and are not NaN.</summary>
internal abstract class KeyIndex
{
    /// <summary>The item number of each key that matches a value of the same type.</summary>
    public abstract ArraySegment<int> Find(Item probe);
}

/// <summary>For equality. The numbers of equal keys lie side by side in one array.</summary>
internal sealed class HashIndex : KeyIndex
{
    private readonly AtomicTable groups;
    private readonly int[] starts;
    private readonly int[] grouped;

    public HashIndex(ReadOnlySpan<Item> keys, int[] ordinals, ComparisonContext context)
    {
        groups = new AtomicTable(context);
        var groupOfKey = new int[keys.Length];
        starts = new int[keys.Length + 1];
        for (var i = 0; i < keys.Length; i++)
            starts[groupOfKey[i] = groups.NumberOf(keys[i])]++;

        // Each entry becomes the end of its group, then moves back to the start as the group is filled.
        for (var group = 1; group <= groups.Count; group++)
            starts[group] += starts[group - 1];
        grouped = new int[keys.Length];
        for (var i = keys.Length - 1; i >= 0; i--)
            grouped[--starts[groupOfKey[i]]] = ordinals[i];
    }

    public override ArraySegment<int> Find(Item probe) => groups.Find(probe) is >= 0 and var group
        ? new(grouped, starts[group], starts[group + 1] - starts[group])
        : ArraySegment<int>.Empty;
}

/// <summary>For inequality. The keys that match are a prefix or a suffix of the sorted keys.</summary>
internal sealed class SortedIndex : KeyIndex, IComparer<Item>
{
    private readonly Item[] keys;
    private readonly int[] ordinals;
    private readonly ComparisonOperator op;
    private readonly ComparisonContext context;

    public SortedIndex(Item[] keys, int[] ordinals, ComparisonOperator op, ComparisonContext context)
    {
        (this.keys, this.ordinals, this.op, this.context) = (keys, ordinals, op, context);
        Array.Sort(keys, ordinals, this);
    }

    public int Compare(Item x, Item y) =>
        x.IsDouble && y.IsDouble ? x.AsDouble.CompareTo(y.AsDouble) : Comparisons.Order(x, y, context);

    public override ArraySegment<int> Find(Item probe)
    {
        var equalsComeFirst = op is ComparisonOperator.LessOrEqual or ComparisonOperator.Greater;
        var (low, high) = (0, keys.Length);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            if (Compare(keys[middle], probe) < (equalsComeFirst ? 1 : 0))
                low = middle + 1;
            else
                high = middle;
        }

        return op is ComparisonOperator.Less or ComparisonOperator.LessOrEqual
            ? new(ordinals, 0, low)
            : new(ordinals, low, keys.Length - low);
    }
}

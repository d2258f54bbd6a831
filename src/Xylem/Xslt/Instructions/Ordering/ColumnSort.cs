using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>Sorts items by columns of keys.</summary>
internal static class ColumnSort
{
    /// <summary>Each key is a tuple of its rules and of its packed value for each item.</summary>
    [Function(
        "xsl:sort($items as item()*, $keys as item()*) as item()*",
        Traits = FunctionTraits.SelectsItems | FunctionTraits.ReadsContext)]
    public static Sequence Sort(Execution execution, Sequence items, Sequence keys) => items.IsMany
        ? Sequence.Of(Array.ConvertAll(Order(keys, (int)items.Count, execution), index => items[index]))
        : items;

    /// <summary>The indexes of the items, in the order of their keys.</summary>
    public static int[] Order(Sequence keys, int count, Execution execution)
    {
        var columns = Array.ConvertAll(keys.ToArray(), key => Column(TupleItem.FieldsOf(key), execution));
        return new TupleOrder(columns).All(count);
    }

    private static SortColumn Column(Sequence[] key, Execution execution)
    {
        execution.ThrowIfCancelled();
        var (rules, values) = (SortRules.Of(key[0].Single), key[1].ToArray());
        foreach (ref var value in values.AsSpan())
            value = rules.Convert(Packing.Unpack(value).Single);
        try
        {
            return SortColumn.Of(
                values, new SortKey(rules.IsDescending, IsEmptyGreatest: false, rules.Collation), execution);
        }
        catch (XylemException error) when (error.Is(ErrorCode.XPTY0004))
        {
            throw ErrorCode.XTDE1030.Error($"the values of a sort key have no order: {error.Message}");
        }
    }
}

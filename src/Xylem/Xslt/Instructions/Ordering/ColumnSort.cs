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
    public static Sequence Sort(Execution execution, Sequence items, Sequence keys)
    {
        if (!items.IsMany)
            return items;

        var columns = keys.ToArray().Select(TupleItem.FieldsOf)
            .Select(key => Column(SortRules.Of(key[0].Single), key[1], execution));
        return Sequence.Of(Array.ConvertAll(new TupleOrder([.. columns]).All((int)items.Count), index => items[index]));
    }

    public static SortColumn Column(
        SortRules rules, Sequence packed, Execution execution, ErrorCode noOrder = ErrorCode.XTDE1030)
    {
        execution.ThrowIfCancelled();
        var values = packed.ToArray();
        foreach (ref var value in values.AsSpan())
            value = rules.Convert(Packing.Unpack(value).Single);
        try
        {
            return SortColumn.Of(
                values, new SortKey(rules.IsDescending, IsEmptyGreatest: false, rules.Collation), execution);
        }
        catch (XylemException error) when (error.Is(ErrorCode.XPTY0004))
        {
            throw noOrder.Error($"the values of a sort key have no order: {error.Message}");
        }
    }
}

using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>The functions that compare the values in sequences.</summary>
internal static class ComparingFunctions
{
    [Function("fn:distinct-values($arg as xs:anyAtomicType*) as xs:anyAtomicType*", Collated = true)]
    public static ItemIterator DistinctValues(ItemIterator values, ComparisonContext context, Execution execution) =>
        new SelectingIterator(values, execution, new AtomicTable(context).Add);

    [Function("fn:index-of($seq as xs:anyAtomicType*, $search as xs:anyAtomicType) as xs:integer*", Collated = true)]
    public static ItemIterator IndexOf(
        ItemIterator values, Item search, ComparisonContext context, Execution execution) =>
        Numbers.IsNaN(search)
            ? ItemIterator.Empty
            : ItemIterator.From(PositionsOf(search.Decoded, values, new AtomicEquality(context), execution));

    [Function("fn:deep-equal($parameter1 as item()*, $parameter2 as item()*) as xs:boolean", Collated = true)]
    public static bool DeepEqual(Sequence left, Sequence right, ComparisonContext context) =>
        new DeepEquality(context).AreEqual(left, right);

    private static IEnumerable<Item> PositionsOf(
        Item search, ItemIterator values, AtomicEquality equality, Execution execution)
    {
        for (long position = 1; values.Next() is { IsPresent: true } value; position++)
        {
            execution.ThrowIfCancelled();
            if (equality.Equals(value, search))
                yield return Item.Integer(position);
        }
    }
}

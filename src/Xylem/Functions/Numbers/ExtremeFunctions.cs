using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class ExtremeFunctions
{
    [Function("fn:max($arg as xs:anyAtomicType*) as xs:anyAtomicType?", Collated = true)]
    public static Item Max(ItemIterator values, ComparisonContext context, Execution execution) =>
        Find(values, isMax: true, context, execution);

    [Function("fn:min($arg as xs:anyAtomicType*) as xs:anyAtomicType?", Collated = true)]
    public static Item Min(ItemIterator values, ComparisonContext context, Execution execution) =>
        Find(values, isMax: false, context, execution);

    private static Item Find(ItemIterator values, bool isMax, ComparisonContext context, Execution execution)
    {
        var extreme = new Extreme();
        while (values.Next() is { IsPresent: true } value)
        {
            execution.ThrowIfCancelled();
            extreme.Add(value, isMax, context);
        }

        return extreme.Result;
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>(for … order by … return R)[position() le 10]</c> → a sort that keeps only the ten least tuples.
/// </summary>
internal sealed class LimitSorts : Rewrite
{
    public override Plan? Apply(Plan plan, Rewriter context) => plan switch
    {
        Take take when Limited(take.Input, take.Length, context) is { } input => take with { Input = input },
        ItemAt item when IntegerOf(item.Index) is > 0 and var last && Limited(item.Input, last, context) is { } input =>
            item with { Input = input },
        BuiltInCall { Arguments: [var items, Constant start, Constant length] } call when call.Is("subsequence")
            && Ceiling(start) + Ceiling(length) is >= 1 and < 1e9 and var end
            && Limited(items, (long)end, context) is { } input => call with { Arguments = [input, start, length] },
        _ => null,
    };

    private static double Ceiling(Constant number) => Math.Ceiling(number.Value.Single.AsDouble);

    // Each tuple must give at least one item, or the first items might come from later tuples.
    private static For? Limited(Plan input, long length, Rewriter context) =>
        input is For { Input: OrderBy sort, Body.Type.Occurrence.AllowsZero: false } loop
        && length < sort.Limit && !context.Facts(loop.Body).Uses(loop.Focus.Size)
            ? loop with { Input = sort with { Limit = length } }
            : null;
}

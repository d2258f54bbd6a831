using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Functions;

internal static class ExtremeFunctions
{
    [Function("fn:max($arg as xs:anyAtomicType*) as xs:anyAtomicType?", Collated = true)]
    public static Item Max(ItemIterator values, ComparisonContext context, Execution execution) =>
        Extreme(values, isMax: true, context, execution);

    [Function("fn:min($arg as xs:anyAtomicType*) as xs:anyAtomicType?", Collated = true)]
    public static Item Min(ItemIterator values, ComparisonContext context, Execution execution) =>
        Extreme(values, isMax: false, context, execution);

    private static Item Extreme(ItemIterator values, bool isMax, ComparisonContext context, Execution execution)
    {
        var best = values.Next();
        if (best.IsAbsent)
            return best;

        best = Candidate(best, best);
        var common = best.Kind;
        while (values.Next() is { IsPresent: true } value)
        {
            execution.ThrowIfCancelled();
            if (!value.IsLong || !best.IsLong)
            {
                value = Candidate(value, best);
                common = CommonKind(common, value.Kind);
            }

            if (Beats(value, best, isMax, context))
                best = value;
        }

        // An integer is a decimal already, so it keeps its type among them.
        return best.Kind == common || common == ItemKind.Decimal
            ? best
            : Casting.Cast(best, BuiltInTypes.Of(common)).Single;
    }

    private static ItemKind CommonKind(ItemKind left, ItemKind right) =>
        left == right ? left : left.IsNumeric ? Numbers.Promoted(left, right) : ItemKind.String;

    private static bool Beats(Item value, Item best, bool isMax, ComparisonContext context)
    {
        if (value.IsLong && best.IsLong)
            return isMax ? value.Bits > best.Bits : value.Bits < best.Bits;
        if (Numbers.IsNaN(value) || Numbers.IsNaN(best))
            return !Numbers.IsNaN(best);
        if (value.IsDouble && best.IsDouble)
            return isMax ? value.AsDouble > best.AsDouble : value.AsDouble < best.AsDouble;

        var order = Comparisons.Order(value, best, context);
        return isMax ? order > 0 : order < 0;
    }

    /// <summary>Converts an untyped value, and checks that the value can be ordered with another.</summary>
    private static Item Candidate(Item value, Item other)
    {
        if (value.Kind == ItemKind.UntypedAtomic)
            value = Item.Double(Casting.ToDouble(value));
        if (other.Kind == ItemKind.UntypedAtomic || Comparisons.HaveOrder(value.Kind, other.Kind))
            return value;

        throw ErrorCode.FORG0006.Error(value.Kind == other.Kind
            ? $"values such as {Describe.Item(value)} have no order"
            : $"{Describe.Item(value)} cannot be compared with {Describe.Item(other)}");
    }
}

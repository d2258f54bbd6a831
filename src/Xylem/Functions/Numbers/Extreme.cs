using Xylem.Model;

namespace Xylem.Functions;

/// <summary>The greatest or the least of the values so far.</summary>
internal struct Extreme
{
    private Item best;
    private ItemKind common;

    // An integer is a decimal already, so it keeps its type among them.
    public readonly Item Result => best.IsAbsent || best.Kind == common || common == ItemKind.Decimal
        ? best
        : Casting.Cast(best, BuiltInTypes.Of(common)).Single;

    public void Add(Item value, bool isMax, ComparisonContext context)
    {
        if (best.IsAbsent)
        {
            best = Candidate(value, value);
            common = best.Kind;
            return;
        }

        if (!value.IsLong || !best.IsLong)
        {
            value = Candidate(value, best);
            common = CommonKind(common, value.Kind);
        }

        if (Beats(value, best, isMax, context))
            best = value;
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

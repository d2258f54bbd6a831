namespace Xylem.Model;

internal static class EffectiveBooleanValue
{
    public static bool Of(Item item) => item.Reference switch
    {
        null => false,
        BooleanTag or IntegerTag or DecimalTag => item.Bits != 0,
        Tree => true,
        string text => text.Length > 0,
        DoubleTag or FloatTag => item.AsDouble is not (0 or double.NaN),
        _ when item.Kind.IsStringLike => item.AsString.Length > 0,
        _ when item.Kind.IsNumeric => Numbers.Sign(item) != 0,
        _ => throw ErrorCode.FORG0006.Error($"{Describe.Item(item)} is neither true nor false"),
    };

    public static bool Of(Sequence sequence) => sequence.IsMany ? OfMany(sequence[0]) : Of(sequence.Single);

    public static bool Of(ItemIterator items)
    {
        var first = items.Next();
        return first.IsAbsent || first.IsNode || items.Next().IsAbsent ? Of(first) : OfMany(first);
    }

    private static bool OfMany(Item first) => first.IsNode
        ? true
        : throw ErrorCode.FORG0006.Error(
            $"a sequence of several items that starts with {Describe.Item(first)} is neither true nor false");
}

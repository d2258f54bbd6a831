namespace Xylem.Model;

/// <summary>What numbers of all four types have in common.</summary>
internal static class Numbers
{
    /// <summary>-1, 0 or 1; 0 for NaN.</summary>
    public static int Sign(Item number) => number.Reference switch
    {
        IntegerTag or DecimalTag => Math.Sign(number.Bits),
        DoubleTag or FloatTag => number.AsDouble > 0 ? 1 : number.AsDouble < 0 ? -1 : 0,
        _ => BigDecimal.Of(number).Digits.Sign,
    };

    public static bool IsNaN(Item value) => value.Reference is DoubleTag or FloatTag && double.IsNaN(value.AsDouble);

    /// <summary>A number of any type as a double.</summary>
    public static double ToDouble(Item number) => number.Reference switch
    {
        DoubleTag or FloatTag => number.AsDouble,
        IntegerTag => number.Bits,
        DecimalTag tag => new SmallDecimal(number.Bits, tag.Scale).ToDouble(),
        _ => BigDecimal.Of(number).ToDouble(),
    };

    public static float ToFloat(Item number) => (float)ToDouble(number);

    /// <summary>What fn:number gives for an atomic value or absent.</summary>
    public static double ToDoubleOrNaN(Item value) => value.IsAbsent ? double.NaN : value.Kind switch
    {
        ItemKind.UntypedAtomic or ItemKind.String =>
            NumberParser.TryParseDouble(value, out var number) ? number : double.NaN,
        ItemKind.Boolean => value.Bits,
        { IsNumeric: true } => ToDouble(value),
        _ => double.NaN,
    };

    /// <summary>The kind to which numbers of two kinds are promoted.</summary>
    public static ItemKind Promoted(ItemKind left, ItemKind right) => left > right ? left : right;

    /// <summary>The same number as an xs:integer, xs:decimal, xs:float or xs:double, not of a derived type.</summary>
    public static Item Plain(Item number) => number.Reference switch
    {
        IntegerTag => Item.Integer(number.Bits),
        DecimalTag => number,
        DoubleTag => Item.Double(number.AsDouble),
        FloatTag => Item.Float((float)number.AsDouble),
        _ => number.Kind == ItemKind.Integer ? Item.Integer(number.AsBigInteger) : BigDecimal.Of(number).ToItem(),
    };

    /// <summary>Compares two numbers after promotion. NaN equals NaN and is less than all others.</summary>
    public static int Compare(Item left, Item right) => Promoted(left.Kind, right.Kind) switch
    {
        ItemKind.Double => ToDouble(left).CompareTo(ToDouble(right)),
        ItemKind.Float => ToFloat(left).CompareTo(ToFloat(right)),
        _ => Decimals.Compare(left, right),
    };
}

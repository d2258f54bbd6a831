using System.Numerics;
using Xylem.Model;

namespace Xylem;

/// <summary>Converts numbers, and refuses to change one on the way.</summary>
internal static class NumberConversions
{
    private const int LargestDecimalScale = 28;
    private const int DecimalBits = 96;

    public static Item ItemOf(decimal number)
    {
        Span<int> parts = stackalloc int[4];
        decimal.GetBits(number, parts);
        var digits = new BigInteger(new decimal(parts[0], parts[1], parts[2], number < 0, scale: 0));
        return new BigDecimal(digits, number.Scale).ToItem();
    }

    public static T ToInteger<T>(Item item)
        where T : IBinaryInteger<T>
    {
        var number = Finite(item, typeof(T));
        if (number.Kind != ItemKind.Integer && Decimals.From(number) is var exact)
        {
            number = Decimals.Truncate(exact);
            if (Decimals.Compare(number, exact) != 0)
                throw ClrType.Lossy(item, typeof(T), "it has a fraction");
        }

        try
        {
            return number.IsLong ? T.CreateChecked(number.Bits) : T.CreateChecked(number.AsBigInteger);
        }
        catch (OverflowException)
        {
            throw OutOfRange(item, typeof(T));
        }
    }

    public static decimal ToDecimal(Item item)
    {
        var value = BigDecimal.Of(BigDecimal.AsPrinted(Finite(item, typeof(decimal))).ToItem());
        var digits = BigInteger.Abs(value.Digits);
        if (value.Scale > LargestDecimalScale || digits.GetBitLength() > DecimalBits)
        {
            throw (digits / BigDecimal.PowerOfTen(value.Scale)).GetBitLength() > DecimalBits
                ? OutOfRange(item, typeof(decimal))
                : ClrType.Lossy(item, typeof(decimal), "it has too many digits; round it first");
        }

        Span<int> parts = stackalloc int[4];
        decimal.GetBits((decimal)digits, parts);
        return new decimal(parts[0], parts[1], parts[2], value.Digits.Sign < 0, (byte)value.Scale);
    }

    /// <summary>
    /// A fraction becomes the nearest double, since hardly any has an exact one. An integer must survive.
    /// </summary>
    public static double ToDouble(Item item)
    {
        var number = Number(item, typeof(double));
        var result = Numbers.ToDouble(number);
        if (number.Kind >= ItemKind.Float)
            return result;
        if (!double.IsFinite(result) || (result == 0 && Numbers.Sign(number) != 0))
            throw OutOfRange(item, typeof(double));

        var isWhole = Decimals.Compare(number, Decimals.Truncate(number)) == 0;
        return !isWhole || Denotes(Item.Double(result), number)
            ? result
            : throw ClrType.Lossy(item, typeof(double), "it has too many digits");
    }

    public static float ToFloat(Item item)
    {
        var number = Number(item, typeof(float));
        var result = Numbers.ToFloat(number);
        if (number.Kind == ItemKind.Float || IsSpecial(number))
            return result;

        return !float.IsFinite(result) ? throw OutOfRange(item, typeof(float))
            : Denotes(Item.Float(result), number) ? result
            : throw ClrType.Lossy(item, typeof(float), "it has too many digits");
    }

    public static Half ToHalf(Item item)
    {
        var wide = ToDouble(item);
        var result = (Half)wide;
        return ((double)result).Equals(wide) ? result : throw ClrType.Lossy(item, typeof(Half), "no Half equals it");
    }

    // The binary number is the other one exactly, or prints as it.
    private static bool Denotes(Item binary, Item number) =>
        BigDecimal.Of(binary).CompareTo(BigDecimal.Of(number)) == 0
        || BigDecimal.AsPrinted(binary).CompareTo(BigDecimal.AsPrinted(number)) == 0;

    private static bool IsText(Item item) => item.Kind is ItemKind.UntypedAtomic or ItemKind.String;

    private static bool IsSpecial(Item number) => number.Kind >= ItemKind.Float && !double.IsFinite(number.AsDouble);

    private static Item Finite(Item item, Type target) =>
        Number(item, target) is var number && IsSpecial(number) ? throw OutOfRange(item, target) : number;

    // Text is read as a decimal if it can be, so that none of its digits is lost.
    private static Item Number(Item item, Type target) =>
        item.Kind.IsNumeric ? item
        : !IsText(item) ? throw ClrType.Mismatch(item, target)
        : Casting.TryCast(item, BuiltInTypes.Decimal, null, out var exact) ? exact.Single
        : Item.Double(Casting.ToDouble(item));

    private static XylemException OutOfRange(Item item, Type target) =>
        ErrorCode.FOAR0002.Error($"{Describe.Item(item)} is outside the range of {target.Name}");
}

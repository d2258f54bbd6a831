namespace Xylem.Model;

/// <summary>op:same-key, the equality of the keys of maps.</summary>
internal static class SameKey
{
    public static bool AreSame(Item left, Item right)
    {
        if (left.IsLong && right.IsLong)
            return left.Bits == right.Bits;

        return Comparisons.HaveEquality(left.Kind, right.Kind) && left.Kind switch
        {
            { IsStringLike: true } => CodepointText.AreEqual(left, right),
            { IsNumeric: true } => AreSameNumber(left, right),
            ItemKind.Boolean => left.Bits == right.Bits,
            { IsDuration: true } => left.Unbox<Duration>() == right.Unbox<Duration>(),
            { IsDateOrTime: true } => Key(left.Unbox<Moment>()) == Key(right.Unbox<Moment>()),
            ItemKind.QName or ItemKind.Notation => left.AsQName == right.AsQName,
            _ => left.Unbox<byte[]>().AsSpan().SequenceEqual(right.Unbox<byte[]>()),
        };
    }

    public static int Hash(Item key) => key.IsLong ? Hashes.Of(key.Bits) : key.Kind switch
    {
        { IsStringLike: true } => CodepointText.Hash(key),
        { IsNumeric: true } => HashNumber(key),
        ItemKind.Boolean => Hashes.Of(key.Bits),
        { IsDuration: true } => key.Unbox<Duration>().GetHashCode(),
        { IsDateOrTime: true } => Key(key.Unbox<Moment>()).GetHashCode(),
        ItemKind.QName or ItemKind.Notation => key.AsQName.GetHashCode(),
        _ => Hashes.Of(key.Unbox<byte[]>()),
    };

    // A number is hashed as its double, except that many large integers share one and only the exact one equals it.
    private static int HashNumber(Item number)
    {
        var value = Numbers.ToDouble(number);
        if (number.Kind >= ItemKind.Float || Math.Abs(value) < FloatingPoint.LargestExactInteger)
            return Hashes.Of(value);

        var integer = Casting.Cast(number, BuiltInTypes.Integer).Single;
        return integer.IsLong ? Hashes.Of(integer.Bits)
            : AreSameNumber(integer, Item.Double(value)) ? Hashes.Of(value)
            : integer.AsBigInteger.GetHashCode();
    }

    /// <summary>Numbers are compared by their exact values, with no promotion.</summary>
    private static bool AreSameNumber(Item left, Item right)
    {
        if (left.Kind <= ItemKind.Decimal && right.Kind <= ItemKind.Decimal)
            return Decimals.Compare(left, right) == 0;

        var value = Numbers.ToDouble(left);
        if (!value.Equals(Numbers.ToDouble(right)))
            return false;
        if (left.Kind >= ItemKind.Float && right.Kind >= ItemKind.Float)
            return true;
        if ((left.IsLong || right.IsLong) && Math.Abs(value) < FloatingPoint.LargestExactInteger)
            return true;
        return double.IsFinite(value) && Decimals.Compare(left, right) == 0;
    }

    private static (bool HasTimezone, long Seconds, int Nanoseconds) Key(Moment value) =>
        (value.Timezone is not null, value.InTimezone(0).Seconds, value.Nanoseconds);
}

namespace Xylem.Model;

internal enum ComparisonOperator { Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual }

/// <summary>The comparison operators on atomic values.</summary>
internal static class Comparisons
{
    /// <summary>A value comparison of two atomic values; an untyped one counts as xs:string.</summary>
    public static bool Value(ComparisonOperator op, Item left, Item right, ComparisonContext context)
    {
        if (left.IsLong && right.IsLong)
            return Holds(op, left.Bits.CompareTo(right.Bits));
        if (left.IsDouble && right.IsDouble)
            return Holds(op, left.AsDouble, right.AsDouble);

        if (op > ComparisonOperator.NotEqual)
            return Holds(op, Order(left, right, context)) && !Numbers.IsNaN(left) && !Numbers.IsNaN(right);
        if (!HaveEquality(left.Kind, right.Kind))
            throw Incomparable(left, right);
        return (AreEqual(left, right, context) && !Numbers.IsNaN(left)) == (op == ComparisonOperator.Equal);
    }

    /// <summary>One pair of a general comparison; an untyped value is cast by the other's type.</summary>
    public static bool General(
        ComparisonOperator op, Item left, Item right, ComparisonContext context, NamespaceScope scope)
    {
        var (x, y) = (left.Kind, right.Kind);
        if (x <= ItemKind.String && y <= ItemKind.String && op <= ComparisonOperator.NotEqual && context.IsCodepoint)
            return CodepointText.AreEqual(left, right) == (op == ComparisonOperator.Equal);

        if (x == ItemKind.UntypedAtomic && y > ItemKind.String)
        {
            if (y.IsNumeric)
                return Holds(op, Casting.ToDouble(left), Numbers.ToDouble(right));
            left = Casting.Cast(left, BuiltInTypes.Of(y), scope).Single;
        }
        else if (y == ItemKind.UntypedAtomic && x > ItemKind.String)
        {
            if (x.IsNumeric)
                return Holds(op, Numbers.ToDouble(left), Casting.ToDouble(right));
            right = Casting.Cast(right, BuiltInTypes.Of(x), scope).Single;
        }

        return Value(op, left, right, context);
    }

    /// <summary>The order for sorting: NaN equals NaN and comes first; XPTY0004 if there is no order.</summary>
    public static int Order(Item left, Item right, ComparisonContext context)
    {
        if (left.IsLong && right.IsLong)
            return left.Bits.CompareTo(right.Bits);
        if (!HaveOrder(left.Kind, right.Kind))
            throw Incomparable(left, right);

        return left.Kind switch
        {
            { IsStringLike: true } when context.IsCodepoint => CodepointText.Compare(left, right),
            { IsStringLike: true } => context.Collation.Compare(left.AsString, right.AsString),
            { IsNumeric: true } => Numbers.Compare(left, right),
            ItemKind.Boolean => left.Bits.CompareTo(right.Bits),
            { IsDuration: true } => left.Unbox<Duration>().CompareTo(right.Unbox<Duration>()),
            { IsDateOrTime: true } => left.Unbox<Moment>().CompareTo(right.Unbox<Moment>(), context.Timezone),
            _ => left.Unbox<byte[]>().AsSpan().SequenceCompareTo(right.Unbox<byte[]>()),
        };
    }

    /// <summary>Tells whether <c>eq</c> is defined for values of two kinds.</summary>
    public static bool HaveEquality(ItemKind left, ItemKind right) =>
        left == right
        || (left.IsStringLike && right.IsStringLike)
        || (left.IsNumeric && right.IsNumeric)
        || (left.IsDuration && right.IsDuration);

    /// <summary>Tells whether <c>lt</c> is defined for values of two kinds.</summary>
    public static bool HaveOrder(ItemKind left, ItemKind right) => left switch
    {
        { IsStringLike: true } => right.IsStringLike,
        { IsNumeric: true } => right.IsNumeric,
        ItemKind.Duration or (>= ItemKind.GYearMonth and <= ItemKind.GMonth) or >= ItemKind.QName => false,
        _ => left == right,
    };

    /// <summary>Equality of two values for which <see cref="HaveEquality"/> holds, where NaN equals NaN.</summary>
    public static bool AreEqual(Item left, Item right, ComparisonContext context) => left.Kind switch
    {
        { IsStringLike: true } when context.IsCodepoint => CodepointText.AreEqual(left, right),
        { IsStringLike: true } => context.Collation.Equals(left.AsString, right.AsString),
        { IsNumeric: true } => Numbers.Compare(left, right) == 0,
        { IsDateOrTime: true } => left.Unbox<Moment>().CompareTo(right.Unbox<Moment>(), context.Timezone) == 0,
        _ => SameKey.AreSame(left, right),
    };

    /// <summary>Tells whether an operator is true of two values, from the sign of their order.</summary>
    public static bool Holds(ComparisonOperator op, int order) => op switch
    {
        ComparisonOperator.Equal => order == 0,
        ComparisonOperator.NotEqual => order != 0,
        ComparisonOperator.Less => order < 0,
        ComparisonOperator.LessOrEqual => order <= 0,
        ComparisonOperator.Greater => order > 0,
        _ => order >= 0,
    };

    public static bool Holds(ComparisonOperator op, double left, double right) => op switch
    {
        ComparisonOperator.Equal => left == right,
        ComparisonOperator.NotEqual => left != right,
        ComparisonOperator.Less => left < right,
        ComparisonOperator.LessOrEqual => left <= right,
        ComparisonOperator.Greater => left > right,
        _ => left >= right,
    };

    private static XylemException Incomparable(Item left, Item right) => ErrorCode.XPTY0004.Error(
        HaveEquality(left.Kind, right.Kind)
            ? $"{Describe.Item(left)} and {Describe.Item(right)} have no order; they can only be equal or not"
            : $"{Describe.Item(left)} cannot be compared with {Describe.Item(right)}");
}

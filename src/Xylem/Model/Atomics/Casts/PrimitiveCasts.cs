namespace Xylem.Model;

/// <summary>The casting table, less its rows for strings and untyped values.</summary>
internal static class PrimitiveCasts
{
    public static bool IsPermitted(ItemKind source, ItemKind target) => source == target || target switch
    {
        ItemKind.UntypedAtomic or ItemKind.String => true,
        ItemKind.Boolean or { IsNumeric: true } => source is ItemKind.Boolean or { IsNumeric: true },
        { IsDuration: true } => source.IsDuration,
        { IsDateOrTime: true } => source == ItemKind.DateTime || (source == ItemKind.Date && target != ItemKind.Time),
        ItemKind.HexBinary or ItemKind.Base64Binary => source is ItemKind.HexBinary or ItemKind.Base64Binary,
        ItemKind.QName or ItemKind.Notation => source is ItemKind.QName or ItemKind.Notation,
        _ => false,
    };

    public static CastResult Cast(Item value, ItemKind target)
    {
        if (!IsPermitted(value.Kind, target))
            return CastResult.Forbidden;

        return target switch
        {
            ItemKind.UntypedAtomic => Item.Untyped(value.StringValue),
            ItemKind.String => Item.String(value.StringValue),
            ItemKind.AnyUri => Item.AnyUri(value.AsString),
            ItemKind.Boolean => Item.Boolean(EffectiveBooleanValue.Of(value)),
            { IsNumeric: true } => ToNumber(value.Kind == ItemKind.Boolean ? Item.Integer(value.Bits) : value, target),
            { IsDuration: true } => value.Unbox<Duration>().ToItem(target),
            { IsDateOrTime: true } => value.Unbox<Moment>().ToItem(target),
            _ => new Item(((Boxed)value.Reference!).WithType(BuiltInTypes.Of(target)), 0),
        };
    }

    private static CastResult ToNumber(Item number, ItemKind target)
    {
        var isFloatingPoint = number.Kind >= ItemKind.Float;
        return target switch
        {
            ItemKind.Double => Item.Double(Numbers.ToDouble(number)),
            ItemKind.Float => Item.Float(Numbers.ToFloat(number)),
            _ when isFloatingPoint && !double.IsFinite(number.AsDouble) =>
                CastResult.Failure(ErrorCode.FOCA0002, "it is not a finite number"),
            ItemKind.Decimal => Decimals.From(number),
            _ => isFloatingPoint ? FloatingPoint.Truncate(number.AsDouble) : Decimals.Truncate(number),
        };
    }
}

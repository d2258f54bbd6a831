using Xylem.Model;

namespace Xylem;

/// <summary>Converts to <see cref="object"/>. An item that no .NET type can hold whole stays an item.</summary>
internal static class NearestValues
{
    public static object? Of(Sequence value) =>
        StackGuard.IsLow ? StackGuard.Continue(value, Of)
        : value.IsEmpty ? null
        : value.IsMany ? value.ToArray().Select(item => Of(item)).ToList()
        : OfItem(value.Single);

    private static object OfItem(Item item) => item.Kind switch
    {
        ItemKind.Array => item.AsArray.Members.Select(Of).ToList(),
        ItemKind.Map when item.AsMap.Entries.All(entry => entry.Key.Kind.IsStringLike) =>
            item.AsMap.Entries.ToDictionary(entry => entry.Key.AsString, entry => Of(entry.Value)),
        ItemKind.Map or ItemKind.Node or ItemKind.Function => XdmItem.Of(item),
        _ => Atomic(item) ?? XdmItem.Of(item),
    };

    private static object? Atomic(Item item)
    {
        try
        {
            return item.Kind switch
            {
                ItemKind.String or ItemKind.UntypedAtomic => item.AsString,
                ItemKind.Boolean => item.AsBoolean,
                ItemKind.Integer when item.IsLong => item.Bits,
                ItemKind.Integer => item.AsBigInteger,
                ItemKind.Decimal => NumberConversions.ToDecimal(item),
                ItemKind.Float => (float)item.AsDouble,
                ItemKind.Double => item.AsDouble,
                ItemKind.DateTime when item.Unbox<Moment>().Timezone is null => TimeConversions.ToDateTime(item),
                ItemKind.DateTime => TimeConversions.ToDateTimeOffset(item),
                ItemKind.Date => TimeConversions.ToDateOnly(item),
                ItemKind.Time => TimeConversions.ToTimeOnly(item),
                ItemKind.DayTimeDuration => TimeConversions.ToTimeSpan(item),
                ItemKind.AnyUri => ClrTypes.Read<Uri>(item, isMember: true),
                ItemKind.HexBinary or ItemKind.Base64Binary => ClrTypes.Read<byte[]>(item, isMember: true),
                ItemKind.QName => item.AsQName,
                _ => null,
            };
        }
        catch (XylemException)
        {
            return null;
        }
    }
}

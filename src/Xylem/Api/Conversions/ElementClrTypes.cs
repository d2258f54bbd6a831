using System.Numerics;
using System.Xml;
using System.Xml.Linq;
using Xylem.Model;

namespace Xylem;

/// <summary>
/// The table of the types that are not collections. It comes in parts, so that the common types cost no time for
/// loading the others.
/// </summary>
internal static class ElementClrTypes
{
    public static ElementClrType? Find(Type type) => Common(type) ?? Own(type) ?? Rare(type) ?? SystemXml(type);

    private static ElementClrType? Common(Type type) =>
        Class(type, ItemType.String, item => item.Kind.IsFunction ? throw Mismatch<string>(item) : item.StringValue)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<int>)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<long>)
        ?? Struct(type, BuiltInTypes.Decimal, NumberConversions.ToDecimal)
        ?? Struct(type, BuiltInTypes.Double, NumberConversions.ToDouble)
        ?? Struct(type, BuiltInTypes.Boolean, item => Require<bool>(item, BuiltInTypes.Boolean).AsBoolean);

    private static ElementClrType? Own(Type type) =>
        type == typeof(object) ? new ElementClrType<object>(SequenceType.Any, NearestValues.Of)
        : type == typeof(XdmSequence) ? new ElementClrType<XdmSequence>(SequenceType.Any, all => new XdmSequence(all))
        : Class(type, ItemType.Any, XdmItem.Of)
        ?? Matching(type, ItemType.AnyNode, item => new XdmNode(item))
        ?? Matching(type, MapType.AnyMap, item => new XdmMap(item))
        ?? Matching(type, ArrayType.AnyArray, item => new XdmArray(item))
        ?? Matching(type, ItemType.AnyFunction, item => new XdmFunction(item))
        ?? Atomic(type, BuiltInTypes.AnyAtomic, item => new XdmAtomicValue(item));

    private static ElementClrType? Rare(Type type) =>
        Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<sbyte>)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<byte>)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<short>)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<ushort>)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<uint>)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<ulong>)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<Int128>)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<UInt128>)
        ?? Struct(type, BuiltInTypes.Integer, NumberConversions.ToInteger<BigInteger>)
        ?? Struct(type, BuiltInTypes.Float, NumberConversions.ToFloat)
        ?? Struct(type, BuiltInTypes.Float, NumberConversions.ToHalf)
        ?? Struct(type, BuiltInTypes.DateTime, TimeConversions.ToDateTime)
        ?? Struct(type, BuiltInTypes.DateTime, TimeConversions.ToDateTimeOffset)
        ?? Struct(type, BuiltInTypes.Date, TimeConversions.ToDateOnly)
        ?? Struct(type, BuiltInTypes.Time, TimeConversions.ToTimeOnly)
        ?? Struct(type, BuiltInTypes.DayTimeDuration, TimeConversions.ToTimeSpan)
        ?? Struct(type, BuiltInTypes.String, ToGuid)
        ?? Atomic(type, BuiltInTypes.AnyUri, ToUri)
        ?? Atomic(type, BuiltInTypes.Base64Binary, ToBytes)
        ?? Atomic(type, BuiltInTypes.QName, ToQName);

    private static ElementClrType? SystemXml(Type type) =>
        Atomic(type, BuiltInTypes.QName, item => XName.Get(ToQName(item).LocalName, item.AsQName.NamespaceUri))
        ?? Atomic(
            type, BuiltInTypes.QName, item => new XmlQualifiedName(ToQName(item).LocalName, item.AsQName.NamespaceUri))
        ?? Dom<XObject>(type, null) ?? Dom<XNode>(type, null) ?? Dom<XContainer>(type, null)
        ?? Dom<XDocument>(type, NodeKind.Document) ?? Dom<XElement>(type, NodeKind.Element)
        ?? Dom<XAttribute>(type, NodeKind.Attribute) ?? Dom<XText>(type, NodeKind.Text)
        ?? Dom<XComment>(type, NodeKind.Comment) ?? Dom<XProcessingInstruction>(type, NodeKind.ProcessingInstruction)
        ?? Dom<XmlNode>(type, null) ?? Dom<XmlDocument>(type, NodeKind.Document)
        ?? Dom<XmlElement>(type, NodeKind.Element) ?? Dom<XmlAttribute>(type, NodeKind.Attribute)
        ?? Matching(type, ItemType.AnyNode, item => DomNodes.NavigatorOf(item.AsNode));

    private static ElementClrType? Dom<T>(Type type, NodeKind? kind)
        where T : class =>
        Matching(type, kind is { } only ? new KindTest(only) : ItemType.AnyNode, item => DomNodes.Of<T>(item.AsNode));

    private static ElementClrType? Matching<T>(Type type, ItemType xdmType, Func<Item, T> read)
        where T : class => Class(type, xdmType, item => xdmType.Matches(item) ? read(item) : throw Mismatch<T>(item));

    private static ElementClrType? Class<T>(Type type, ItemType xdmType, Func<Item, T> read)
        where T : class => type == typeof(T)
        ? new ElementClrType<T>(xdmType.One, value => value.IsEmpty ? null : read(Only<T>(value)))
        : null;

    private static ElementClrType? Atomic<T>(Type type, AtomicType xdmType, Func<Item, T> read)
        where T : class => type == typeof(T)
        ? new ElementClrType<T>(new AtomicItemType(xdmType).One, value => Optional(value, read))
        : null;

    private static ElementClrType? Struct<T>(Type type, AtomicType xdmType, Func<Item, T> read)
        where T : struct
    {
        if (type == typeof(T?))
            return new ElementClrType<T?>(new AtomicItemType(xdmType).ZeroOrOne, value => Optional(value, read));
        return type == typeof(T)
            ? new ElementClrType<T>(
                new AtomicItemType(xdmType).One, value => Optional(value, read) ?? throw Mismatch<T>(Sequence.Empty))
            : null;
    }

    private static object? Optional<T>(Sequence value, Func<Item, T> read)
    {
        var atomized = value.Single.IsNode ? value.Single.AsNode.TypedValue : value;
        return atomized.IsEmpty ? null
            : Only<T>(atomized) is { Kind.IsAtomic: true } item ? read(item)
            : throw Mismatch<T>(atomized);
    }

    private static Item Only<T>(Sequence value) => value.IsMany ? throw Mismatch<T>(value) : value.Single;

    private static XylemException Mismatch<T>(Sequence value) => ClrType.Mismatch(value, typeof(T));

    private static Item Require<T>(Item item, AtomicType type) => ClrType.Require(item, type, typeof(T));

    private static string Text<T>(Item item) =>
        item.Kind.IsStringLike ? XmlChars.Trim(item.AsString) : throw Mismatch<T>(item);

    private static Guid ToGuid(Item item) => Guid.TryParse(Text<Guid>(item), out var guid)
        ? guid
        : throw ErrorCode.FORG0001.Error($"{Describe.Item(item)} is not a valid Guid");

    private static Uri ToUri(Item item) => Uri.TryCreate(Text<Uri>(item), UriKind.RelativeOrAbsolute, out var uri)
        ? uri
        : throw ErrorCode.FORG0001.Error($"{Describe.Item(item)} is not a valid Uri");

    private static byte[] ToBytes(Item item) =>
        (item.Kind == ItemKind.HexBinary ? item : Require<byte[]>(item, BuiltInTypes.Base64Binary))
            .Unbox<byte[]>().ToArray();

    private static QName ToQName(Item item) =>
        item.Kind is ItemKind.QName or ItemKind.Notation ? item.AsQName : throw Mismatch<QName>(item);
}

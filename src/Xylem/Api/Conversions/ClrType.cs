using System.Collections;
using Xylem.Model;

namespace Xylem;

/// <summary>A .NET type that values convert to, and the sequence type that it stands for in a signature.</summary>
internal abstract class ClrType(SequenceType xdmType)
{
    public SequenceType XdmType { get; } = xdmType;

    public static XylemException Mismatch(Sequence value, Type target) =>
        ErrorCode.XPTY0004.Error($"{Describe.Sequence(value)} cannot be converted to {target.Name}");

    public static XylemException Lossy(Item item, Type target, string reason) =>
        ErrorCode.FORG0001.Error($"{Describe.Item(item)} cannot be converted to {target.Name} without loss: {reason}");

    /// <summary>An atomic value of a primitive type, to which text is cast.</summary>
    public static Item Require(Item item, AtomicType type, Type target) =>
        item.Kind == type.Kind ? item
        : item.Kind is ItemKind.UntypedAtomic or ItemKind.String ? Casting.Cast(item, type).Single
        : throw Mismatch(item, target);

    /// <param name="value">The value.</param>
    /// <param name="isMember">True if it stands for one thing, so that an array is itself the collection.</param>
    public abstract object? Read(Sequence value, bool isMember);
}

/// <summary>
/// A type that can be the element of a generic collection. It makes those itself, so that a compiler can see all
/// the instantiations ahead of time.
/// </summary>
internal abstract class ElementClrType(SequenceType xdmType) : ClrType(xdmType)
{
    public abstract IList NewList();

    public abstract IDictionary NewDictionary();
}

internal sealed class ElementClrType<T>(SequenceType xdmType, Func<Sequence, object?> read) : ElementClrType(xdmType)
{
    public override object? Read(Sequence value, bool isMember) => read(value);

    public override IList NewList() => new List<T>();

    public override IDictionary NewDictionary() => new Dictionary<string, T>();
}

/// <summary>A list or an array: of the items of a sequence, or of the members of an XDM array.</summary>
internal sealed class ListClrType(ClrType element, Func<int, IList> create)
    : ClrType((element is ListClrType ? ArrayType.AnyArray : element.XdmType.ItemType).ZeroOrMore)
{
    public override object Read(Sequence value, bool isMember)
    {
        var members = value.Single.Reference is ArrayItem array && (isMember || !XdmType.Matches(value)) ? array : null;
        var count = members?.Count ?? SequenceBuilder.CheckLength(value.Count);
        var list = create(count);
        for (var i = 0; i < count; i++)
        {
            var converted = element.Read(members is null ? value[i] : members[i], isMember: true);
            if (list.IsFixedSize)
                list[i] = converted;
            else
                list.Add(converted);
        }

        return list;
    }
}

internal sealed class DictionaryClrType(ElementClrType valueType) : ClrType(MapType.AnyMap.One)
{
    public static void Fill(IDictionary entries, MapItem map, ClrType keys, ClrType values)
    {
        foreach (var (key, value) in map.Entries)
        {
            var converted = keys.Read(key, isMember: true)!;
            if (entries.Contains(converted))
                throw ErrorCode.XQDY0137.Error($"{Describe.Item(key)} and another key of the map become the same");
            entries.Add(converted, values.Read(value, isMember: true));
        }
    }

    public override object? Read(Sequence value, bool isMember)
    {
        if (value.IsEmpty)
            return null;

        var entries = valueType.NewDictionary();
        var map = value.Single.Reference as MapItem ?? throw Mismatch(value, typeof(IDictionary));
        Fill(entries, map, ClrTypes.For<string>(), valueType);
        return entries;
    }
}

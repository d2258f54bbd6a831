using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Xml;
using System.Xml.Linq;
using System.Xml.XPath;
using Xylem.Model;

namespace Xylem;

/// <summary>Converts .NET values to the data model.</summary>
/// <param name="trees">The System.Xml trees that have been read already, if there may be any.</param>
internal sealed class XdmValues(DomTrees? trees)
{
    private const int DeepestNesting = 1000;

    private int depth;

    private DomTrees Trees => trees ??= new DomTrees();

    public static Sequence Of(object? value) => new XdmValues(null).Convert(value);

    /// <summary>No xs:string has a character that XML forbids, and every serializer relies on that.</summary>
    public static string CheckCharacters(string text) => XmlChars.FindForbidden(text) is >= 0 and var character
        ? throw ErrorCode.FOCH0001.Error($"a string has the character U+{character:X4}, which XML does not allow")
        : text;

    public static Item KeyOf(Sequence key) => key.Count == 1 && key.Single.Kind.IsAtomic
        ? key.Single
        : throw ErrorCode.XPTY0004.Error($"a key must be one atomic value, but it is {Describe.Sequence(key)}");

    /// <summary>
    /// Casts values to a required type that restricts their own. A host has no other way to give an xs:int or a
    /// value of a schema's type.
    /// </summary>
    public static Sequence Narrow(Sequence value, SequenceType required) =>
        required.ItemType is AtomicItemType { Type: AtomicType target } && !required.Matches(value)
            ? Sequence.From(value.ToArray().Select(
                item => item.Kind == target.Kind && target.DerivesFrom(item.Type) ? Cast(item, target) : item))
            : value;

    public Sequence Convert(object? value) => value switch
    {
        null => Sequence.Empty,
        XdmSequence sequence => sequence.Evaluate(),
        _ when ItemOf(value) is { IsPresent: true } item => item,
        IEnumerable items => SequenceOf(items),
        _ => throw Unsupported(value),
    };

    /// <summary>As <see cref="Convert"/>, but null for an object of a type that has no counterpart.</summary>
    public Sequence? TryConvert(object value) =>
        value is XdmSequence sequence ? sequence.Evaluate()
        : ItemOf(value) is { IsPresent: true } item ? item
        : value is IEnumerable items ? SequenceOf(items)
        : default(Sequence?);

    public Item ArrayOf(IEnumerable members) =>
        Nested(() => ArrayItem.Wrap([.. members.Cast<object?>().Select(MemberOf)]));

    private static Item Cast(Item item, AtomicType target) => Casting.Cast(item, target).Single;

    private static ArgumentException Unsupported(object value) =>
        new($"A value of the type {value.GetType()} has no counterpart in the XQuery data model.");

    private static Item AtomicOf(object value) => value switch
    {
        string text => Item.String(CheckCharacters(text)),
        bool flag => Item.Boolean(flag),
        int number => Item.Integer(number),
        long number => Item.Integer(number),
        double number => Item.Double(number),
        decimal number => NumberConversions.ItemOf(number),
        float number => Item.Float(number),
        Half number => Item.Float((float)number),
        sbyte or byte or short or ushort or uint =>
            Item.Integer(System.Convert.ToInt64(value, CultureInfo.InvariantCulture)),
        ulong number => Item.Integer(new BigInteger(number)),
        Int128 number => Item.Integer((BigInteger)number),
        UInt128 number => Item.Integer((BigInteger)number),
        BigInteger number => Item.Integer(Integers.Limit(number)),
        DateTimeOffset time => Moment.From(time).ToItem(ItemKind.DateTime),
        DateTime time => TimeConversions.MomentOf(time).ToItem(ItemKind.DateTime),
        DateOnly date => TimeConversions.MomentOf(date.ToDateTime(default)).ToItem(ItemKind.Date),
        TimeOnly time => TimeConversions.MomentOf(new DateTime(time.Ticks)).ToItem(ItemKind.Time),
        TimeSpan span => TimeConversions.ItemOf(span),
        Uri uri => Item.AnyUri(CheckCharacters(uri.OriginalString)),
        Guid guid => Item.String(guid.ToString()),
        byte[] bytes when value.GetType() == typeof(byte[]) => Item.Box(BuiltInTypes.Base64Binary, bytes.ToArray()),
        QName name => NameOf(name),
        _ => Item.Absent,
    };

    private static Item NameOf(QName name) =>
        XmlChars.IsNCName(name.LocalName)
        && (name.Prefix.Length == 0 || (XmlChars.IsNCName(name.Prefix) && name.NamespaceUri.Length > 0))
        && XmlChars.FindForbidden(name.NamespaceUri) < 0
            ? Item.QName(name)
            : throw ErrorCode.FOCA0002.Error($"{Errors.Quote(name.ToString())} is not a valid QName");

    private Item ItemOf(object value) => value switch
    {
        XdmItem item => item.Value,
        _ when AtomicOf(value) is { IsPresent: true } atomic => atomic,
        IDictionary entries => MapOf(entries),
        IEnumerable<KeyValuePair<string, object?>> entries => MapOf(entries.ToDictionary()),
        _ => SystemXmlItemOf(value),
    };

    // A method of its own, so that the assemblies of System.Xml load only when they may be needed.
    private Item SystemXmlItemOf(object value) => value switch
    {
        XName name => NameOf(new QName(name.NamespaceName, name.LocalName)),
        XmlQualifiedName name => NameOf(new QName(name.Namespace, name.Name)),
        XObject or IXPathNavigable => Trees.NodeOf(value),
        _ => Item.Absent,
    };

    private Sequence SequenceOf(IEnumerable elements)
    {
        var items = new SequenceBuilder();
        foreach (var element in elements)
            items.Add(MemberOf(element ?? throw new ArgumentException("Only an XdmArray can hold a null.")));
        return items.Build();
    }

    private Sequence MemberOf(object? element) => element switch
    {
        null or XdmSequence => Convert(element),
        _ when ItemOf(element) is { IsPresent: true } item => item,
        IEnumerable members => ArrayOf(members),
        _ => throw Unsupported(element),
    };

    private Item MapOf(IDictionary entries) => Nested(() =>
    {
        var map = new MapBuilder();
        foreach (DictionaryEntry entry in entries)
        {
            var key = KeyOf(Convert(entry.Key));
            if (!map.TryAdd(key, Convert(entry.Value)))
                throw ErrorCode.XQDY0137.Error($"two keys of a dictionary both become {Describe.Item(key)}");
        }

        return map.Build();
    });

    private Item Nested(Func<Item> convert)
    {
        if (++depth > DeepestNesting)
            throw new ArgumentException($"Collections nest more than {DeepestNesting} deep; one may contain itself.");

        var item = StackGuard.IsLow ? StackGuard.Continue(convert, static work => work()) : convert();
        depth--;
        return item;
    }
}

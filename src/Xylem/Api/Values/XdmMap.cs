using Xylem.Model;

namespace Xylem;

/// <summary>A map. <see cref="XdmItem.From"/> makes one from a dictionary.</summary>
public sealed class XdmMap : XdmItem
{
    internal XdmMap(Item map)
        : base(map)
    {
    }

    /// <summary>The number of entries.</summary>
    public int Count => Value.AsMap.Count;

    /// <summary>The keys.</summary>
    public IEnumerable<XdmAtomicValue> Keys => Value.AsMap.Entries.Select(entry => new XdmAtomicValue(entry.Key));

    /// <summary>The value for a key, or the empty sequence if there is no such entry.</summary>
    public XdmSequence this[object key] => new(Value.AsMap.Get(KeyOf(key)));

    /// <summary>Tells whether there is an entry for a key.</summary>
    public bool ContainsKey(object key) => Value.AsMap.Contains(KeyOf(key));

    /// <summary>Converts each key and each value, as <see cref="XdmItem.As"/> does.</summary>
    /// <exception cref="XylemException">A conversion fails, or two keys become one.</exception>
    public Dictionary<TKey, TValue> ToDictionary<TKey, TValue>()
        where TKey : notnull
    {
        Dictionary<TKey, TValue> entries = [];
        DictionaryClrType.Fill(entries, Value.AsMap, ClrTypes.For<TKey>(), ClrTypes.For<TValue>());
        return entries;
    }

    private static Item KeyOf(object key) => XdmValues.KeyOf(XdmValues.Of(key));
}

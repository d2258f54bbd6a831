using Xylem.Model;

namespace Xylem.PlanFiles;

/// <summary>Reads the items of a constant: one range, or any number of atomic values.</summary>
internal static class ConstantDecoder
{
    public static Sequence Read(ElementReader parent, string part, ValueDecoder values)
    {
        var elements = parent.List(part, () => parent.Part(part));
        return elements is [{ Name: "range" } range]
            ? range.Read("range", ReadRange)
            : Sequence.From(elements.Select(element => element.Read("atomic", atomic => ReadAtomic(atomic, values))));
    }

    private static Sequence ReadRange(ElementReader range)
    {
        var (first, count) = (range.Attribute("first").AsInt64(), range.Attribute("count").AsInt64());
        return count > 0 && first <= long.MaxValue - (count - 1)
            ? Sequence.Range(first, count)
            : throw range.Attribute("count").Wrong("is out of range");
    }

    // A cast would not do: it trims white space, and a pattern facet may refuse the canonical form of a valid value.
    private static Item ReadAtomic(ElementReader atomic, ValueDecoder values)
    {
        var (type, text) = (values.Find<AtomicType>(atomic.Attribute("type")), atomic.Attribute("value"));
        var value = type.Kind switch
        {
            ItemKind.AnyAtomic => throw atomic.Attribute("type").Wrong("is abstract"),
            ItemKind.AnyUri => Item.AnyUri(text.Text),
            ItemKind.QName or ItemKind.Notation => Item.Box(type, text.AsQName()),
            _ => LexicalCasts.Cast(Item.String(text.Text), type.Kind, scope: null) is { Failed: false } parsed
                ? parsed.Value.Single
                : throw text.Wrong($"is no {type}"),
        };
        return value.Type == type ? value : Casting.Annotate(value, type);
    }
}

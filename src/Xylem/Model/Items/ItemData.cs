namespace Xylem.Model;

/// <summary>What an <see cref="Item"/> refers to, unless that is a string.</summary>
internal abstract class ItemData(ItemKind kind)
{
    public ItemKind Kind { get; } = kind;
}

/// <summary>Gives an atomic value its type. A tag is shared, and the value is in the item's own eight bytes.</summary>
internal abstract class AtomicData(AtomicType type) : ItemData(type.Kind)
{
    public AtomicType Type { get; } = type;
}

/// <summary>The bits are a <see cref="long"/>.</summary>
internal sealed class IntegerTag(AtomicType type) : AtomicData(type)
{
    public static readonly IntegerTag Plain = new(BuiltInTypes.Integer);
}

/// <summary>The bits are the digits of an xs:decimal, of which <see cref="Scale"/> follow the point.</summary>
internal sealed class DecimalTag(int scale) : AtomicData(BuiltInTypes.Decimal)
{
    public const int LargestScale = 18;

    private static readonly DecimalTag[] ByScale = CreateAll();

    public int Scale { get; } = scale;

    public static DecimalTag For(int scale) => ByScale[scale];

    private static DecimalTag[] CreateAll()
    {
        var tags = new DecimalTag[LargestScale + 1];
        for (var scale = 0; scale < tags.Length; scale++)
            tags[scale] = new DecimalTag(scale);
        return tags;
    }
}

/// <summary>The bits are a <see cref="double"/>.</summary>
internal sealed class DoubleTag(AtomicType type) : AtomicData(type)
{
    public static readonly DoubleTag Plain = new(BuiltInTypes.Double);
}

/// <summary>The bits are the <see cref="double"/> that equals an xs:float.</summary>
internal sealed class FloatTag(AtomicType type) : AtomicData(type)
{
    public static readonly FloatTag Plain = new(BuiltInTypes.Float);
}

/// <summary>The bits are 0 or 1.</summary>
internal sealed class BooleanTag(AtomicType type) : AtomicData(type)
{
    public static readonly BooleanTag Plain = new(BuiltInTypes.Boolean);
}

/// <summary>The bits are the index of a node whose text, still in UTF-8, is an xs:untypedAtomic value.</summary>
internal sealed class NodeTextTag(Tree tree) : AtomicData(BuiltInTypes.UntypedAtomic)
{
    public Tree Tree { get; } = tree;
}

/// <summary>An atomic value that does not fit in eight bytes.</summary>
internal abstract class Boxed(AtomicType type) : AtomicData(type)
{
    public abstract Boxed WithType(AtomicType type);
}

internal sealed class Boxed<T>(AtomicType type, T value) : Boxed(type)
{
    public T Value { get; } = value;

    public override Boxed WithType(AtomicType type) => new Boxed<T>(type, Value);
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace Xylem.Model;

/// <summary>
/// An item: a reference and eight bytes. The default value is absent, and stands for the empty sequence where at
/// most one item is expected. Each <c>As…</c> member trusts its caller to know the <see cref="Kind"/>.
/// </summary>
internal readonly struct Item
{
    /// <param name="reference">A string, with its kind in the bits, or an <see cref="ItemData"/>.</param>
    /// <param name="bits">What the reference says that they are.</param>
    public Item(object? reference, long bits)
    {
        Reference = reference;
        Bits = bits;
    }

    public static Item Absent => default;

    public object? Reference { get; }

    public long Bits { get; }

    public bool IsAbsent => Reference is null;

    public bool IsPresent => Reference is not null;

    public ItemKind Kind
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Reference is string ? (ItemKind)Bits : Unsafe.As<ItemData>(Reference)!.Kind;
    }

    public bool IsNode => Reference is Tree;

    /// <summary>True for an integer that fits 64 bits, which is then in <see cref="Bits"/>.</summary>
    public bool IsLong => Reference is IntegerTag;

    public bool IsDouble => Reference is DoubleTag;

    /// <summary>The type annotation of an atomic value.</summary>
    public AtomicType Type => Reference is string
        ? (ItemKind)Bits switch
        {
            ItemKind.String => BuiltInTypes.String,
            ItemKind.UntypedAtomic => BuiltInTypes.UntypedAtomic,
            _ => BuiltInTypes.AnyUri,
        }
        : ((AtomicData)Reference!).Type;

    public bool AsBoolean => Bits != 0;

    /// <summary>The value of an xs:double or an xs:float.</summary>
    public double AsDouble => BitConverter.Int64BitsToDouble(Bits);

    public BigInteger AsBigInteger => IsLong ? Bits : Unbox<BigInteger>();

    /// <summary>The value of an integer, or the nearest one that a <see cref="long"/> can hold.</summary>
    public long AsSaturatedLong => IsLong ? Bits : Unbox<BigInteger>().Sign < 0 ? long.MinValue : long.MaxValue;

    /// <summary>The value of an xs:string, xs:untypedAtomic or xs:anyURI.</summary>
    public string AsString =>
        Reference as string ?? (TryGetUtf8(out var utf8) ? Encoding.UTF8.GetString(utf8) : Unbox<string>());

    public QName AsQName => Unbox<QName>();

    public Node AsNode => new((Tree)Reference!, (int)Bits);

    public FunctionItem AsFunction => (FunctionItem)Reference!;

    public MapItem AsMap => (MapItem)Reference!;

    public ArrayItem AsArray => (ArrayItem)Reference!;

    /// <summary>What fn:string gives.</summary>
    public string StringValue => Reference as string ?? Kind switch
    {
        ItemKind.Node => AsNode.StringValue,
        >= ItemKind.Function => throw ErrorCode.FOTY0014.Error($"{Describe.Item(this)} has no string value"),
        _ => CanonicalForm.Of(this),
    };

    /// <summary>The same item, with text that was still in its tree decoded, for one that will be read often.</summary>
    public Item Decoded => Reference is NodeTextTag ? Untyped(AsString) : this;

    public static implicit operator Item(Node node) => new(node.Tree, node.Index);

    public static implicit operator Item(FunctionItem function) => new(function, 0);

    public static Item Boolean(bool value) => new(BooleanTag.Plain, value ? 1 : 0);

    public static Item Integer(long value) => new(IntegerTag.Plain, value);

    public static Item Integer(BigInteger value) =>
        value >= long.MinValue && value <= long.MaxValue ? Integer((long)value) : Box(BuiltInTypes.Integer, value);

    public static Item Double(double value) => new(DoubleTag.Plain, BitConverter.DoubleToInt64Bits(value));

    public static Item Float(float value) => new(FloatTag.Plain, BitConverter.DoubleToInt64Bits(value));

    /// <summary>An xs:string, or absent for null.</summary>
    public static Item String(string? value) => new(value, (long)ItemKind.String);

    public static Item Untyped(string? value) => new(value, (long)ItemKind.UntypedAtomic);

    public static Item AnyUri(string? value) => new(value, (long)ItemKind.AnyUri);

    public static Item QName(QName? value) => value is null ? Absent : Box(BuiltInTypes.QName, value);

    public static Item Box<T>(AtomicType type, T value) => new(new Boxed<T>(type, value), 0);

    public T Unbox<T>() => ((Boxed<T>)Reference!).Value;

    /// <summary>
    /// Gives the text of an untyped value that has not left its tree, so that it need not be decoded.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetUtf8(out ReadOnlySpan<byte> utf8)
    {
        var tag = Reference as NodeTextTag;
        utf8 = tag is null ? default : tag.Tree.TextOf((int)Bits);
        return tag is not null;
    }

    public override string ToString() => IsAbsent ? "()" : Describe.Item(this);
}

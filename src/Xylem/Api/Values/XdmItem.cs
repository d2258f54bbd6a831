using Xylem.Model;

namespace Xylem;

/// <summary>
/// An item of the data model: a node, an atomic value, a map, an array or a function. It is immutable.
/// </summary>
public abstract class XdmItem
{
    private protected XdmItem(Item value) => Value = value;

    /// <summary>What <c>fn:string</c> gives.</summary>
    /// <exception cref="XylemException">FOTY0014: the item is a map, an array or a function.</exception>
    public string StringValue => Value.StringValue;

    internal Item Value { get; }

    /// <summary>Converts a .NET value, as <see cref="XdmSequence.From"/> does, that gives exactly one item.</summary>
    public static XdmItem From(object value) => XdmValues.Of(value) is { Count: 1 } sequence
        ? Of(sequence.Single)
        : throw new ArgumentException("The value is not exactly one item.", nameof(value));

    /// <summary>
    /// Converts the item to a .NET type: a number, a string, a date, a collection for an array, a dictionary for a
    /// map, a node of <c>System.Xml</c>, or <see cref="object"/> for the nearest one. Text is cast to the type.
    /// </summary>
    /// <exception cref="XylemException">The item has another type, or the conversion would lose something.</exception>
    /// <exception cref="NotSupportedException">No item converts to <typeparamref name="T"/>.</exception>
    public T As<T>() => ClrTypes.Read<T>(Value, isMember: true);

    /// <summary>Tells whether another item is the same node or function, or the same value as a map's key.</summary>
    public sealed override bool Equals(object? obj) => obj is XdmItem other && (Value.Kind.IsAtomic
        ? other.Value.Kind.IsAtomic && SameKey.AreSame(Value, other.Value)
        : Value.Reference == other.Value.Reference && Value.Bits == other.Value.Bits);

    /// <inheritdoc/>
    public sealed override int GetHashCode() =>
        Value.Kind.IsAtomic ? SameKey.Hash(Value) : HashCode.Combine(Value.Reference, Value.Bits);

    /// <summary>An atomic value as text, a node as XML, and a map or an array as JSON if it can be.</summary>
    public sealed override string ToString() => Value.Kind.IsAtomic ? StringValue : new XdmSequence(Value).ToString();

    internal static XdmItem Of(Item item) => item.Kind switch
    {
        ItemKind.Node => new XdmNode(item),
        ItemKind.Map => new XdmMap(item),
        ItemKind.Array => new XdmArray(item),
        ItemKind.Function => new XdmFunction(item),
        _ => new XdmAtomicValue(item),
    };
}

/// <summary>A string, a number, a date or another atomic value.</summary>
public sealed class XdmAtomicValue : XdmItem
{
    internal XdmAtomicValue(Item value)
        : base(value)
    {
    }

    /// <summary>The name of the type, such as <c>xs:integer</c>, or of the nearest base type that has one.</summary>
    public QName TypeName => NameOf(Value.Type);

    internal static QName NameOf(SchemaType type) => type.Name ?? NameOf(type.BaseType!);
}

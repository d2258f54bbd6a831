using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Conformance.Assertions;

/// <summary>What a query gave: a value and the parameters to serialize it with, or an error.</summary>
internal sealed class Outcome(Sequence value, SerializationParameters parameters)
{
    private const int MostItemsShown = 30;

    public Outcome(XylemException error)
        : this(Sequence.Empty, SerializationParameters.None) => Error = error;

    public Sequence Value { get; } = value;

    public XylemException? Error { get; }

    /// <summary>Gives the serialized text where the value alone does not determine it.</summary>
    public Func<string>? Serialization { get; init; }

    public static string Describe(XylemException error) => $"error {error.Code.LocalName}: {error.Message}";

    /// <summary>Serializes as the query's own output declarations say.</summary>
    public string Serialize() => Serialization?.Invoke() ?? Serializer.Serialize(Value, parameters);

    /// <summary>Serializes as XML, whatever the query declares.</summary>
    public string SerializeAsXml() => SerializeBy("xml", Value);

    public override string ToString() =>
        Error is not null ? Describe(Error)
        : Value.Count == 1 ? Show(Value.Single)
        : $"{Value.Count} items ({string.Join(", ", Value.Slice(0, MostItemsShown).ToArray().Select(Show))})";

    private static string SerializeBy(string method, Sequence items) => Serializer.Serialize(
        items,
        SerializationParameters.None
            .With("method", method, NamespaceScope.Empty)
            .With("indent", "no", NamespaceScope.Empty)
            .With("omit-xml-declaration", "yes", NamespaceScope.Empty));

    private static string Show(Item item)
    {
        try
        {
            return item.Kind.IsAtomic ? $"{item.Type}(\"{item.StringValue}\")" : SerializeBy("adaptive", item);
        }
        catch (XylemException)
        {
            return item.ToString();
        }
    }
}

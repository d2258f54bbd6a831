namespace Xylem.Model;

/// <summary>What validation or a DTD says about an element or an attribute. An untyped node has none.</summary>
internal sealed record Annotation(SchemaType Type)
{
    /// <summary>That of an element constructed in the construction mode <c>preserve</c>.</summary>
    public static readonly Annotation AnyType = new(BuiltInTypes.AnyType);

    public bool IsNilled { get; init; }

    public bool IsId { get; init; }

    public bool IsIdRefs { get; init; }

    /// <summary>True if the typed value has a QName or a NOTATION, and so needs the node's namespaces.</summary>
    public bool IsNamespaceSensitive { get; init; }

    public Sequence TypedValueOf(Node node) => Type switch
    {
        _ when IsNilled => Sequence.Empty,
        SimpleType simple => Parse(node, simple),
        ComplexType { SimpleContent: { } simple } => Parse(node, simple),
        ComplexType { Content: ContentKind.Empty } => Sequence.Empty,
        ComplexType { Content: ContentKind.ElementOnly } =>
            throw ErrorCode.FOTY0012.Error($"{Describe.Item(node)} has element-only content, and so no typed value"),
        _ => Item.Untyped(node.StringValue),
    };

    private static Sequence Parse(Node node, SimpleType type) =>
        type == BuiltInTypes.AnySimpleType || type == BuiltInTypes.AnyAtomic
            ? Item.Untyped(node.StringValue)
            : Casting.Cast(Item.String(node.StringValue), type, node.Scope);
}

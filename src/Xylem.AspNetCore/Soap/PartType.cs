using Xylem.Model;

namespace Xylem.AspNetCore;

/// <summary>How an element of a message holds one item.</summary>
internal enum ItemForm
{
    /// <summary>As text, of the one type that the WSDL names.</summary>
    Simple,

    /// <summary>As its only child.</summary>
    Element,

    /// <summary>As mixed content.</summary>
    Node,

    /// <summary>As <c>xs:anyType</c>: nodes, or text with an <c>xsi:type</c>.</summary>
    Any,
}

/// <summary>A sequence type as it travels in a part of a message.</summary>
internal sealed record PartType(SequenceType Declared, ItemForm Form)
{
    /// <summary>True if each item is in an <c>item</c> element, and not in the part itself.</summary>
    public bool IsSequence => Declared.Occurrence != Occurrence.One;

    /// <summary>The built-in type of the text, if the form is simple.</summary>
    public string SimpleName => SchemaNameOf(((AtomicItemType)Declared.ItemType).Type);

    /// <summary>Null if XML cannot carry the type's items.</summary>
    public static PartType? Of(SequenceType type) => FormOf(type.ItemType) is { } form ? new(type, form) : null;

    /// <summary>The nearest built-in type of XML Schema 1.0, which is the version that clients know.</summary>
    public static string SchemaNameOf(SchemaType type) =>
        type == BuiltInTypes.UntypedAtomic ? "string"
        : type is SimpleType { IsBuiltIn: true, Name.LocalName: var name }
            && name is not ("dayTimeDuration" or "yearMonthDuration" or "dateTimeStamp") ? name
        : SchemaNameOf(type.BaseType!);

    private static ItemForm? FormOf(ItemType type) => type switch
    {
        AtomicItemType { Type: AtomicType { Kind: ItemKind.Notation } } => null,
        AtomicItemType { Type: AtomicType { Kind: not ItemKind.AnyAtomic } } => ItemForm.Simple,
        AtomicItemType or AnyItemType => ItemForm.Any,
        NodeTest { NodeKind: NodeKind.Attribute or NodeKind.Namespace } => null,
        NodeTest { NodeKind: NodeKind.Element } => ItemForm.Element,
        NodeTest => ItemForm.Node,
        _ => null,
    };
}

/// <summary>A parameter or a result.</summary>
internal sealed record Part(string Name, PartType Type);

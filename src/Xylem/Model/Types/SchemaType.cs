using System.Collections.Immutable;

namespace Xylem.Model;

/// <summary>A type of XML Schema: built in, or from a user's schema.</summary>
internal abstract class SchemaType(QName? name, SchemaType? baseType)
{
    /// <summary>The name, or null for an anonymous type.</summary>
    public QName? Name { get; } = name;

    /// <summary>The type that this one restricts or extends; null only for xs:anyType.</summary>
    public SchemaType? BaseType { get; } = baseType;

    /// <summary>
    /// Identifies a type from a user's schema, even an anonymous one, in every set that holds that schema. It is null
    /// for a built-in type.
    /// </summary>
    public string? Designator { get; init; }

    /// <summary>The specification's derives-from, which takes in the members of a pure union.</summary>
    public bool DerivesFrom(SchemaType other)
    {
        for (var type = this; type is not null; type = type.BaseType)
        {
            // Two queries that load one schema have their own objects for its types.
            if (type == other || (other.Designator is not null && type.Designator == other.Designator))
                return true;
        }

        return other is UnionType { IsPure: true } union && DerivesFromMember(union);
    }

    public override string ToString() => Name?.ToString() ?? $"anonymous type derived from {BaseType}";

    private bool DerivesFromMember(UnionType union)
    {
        foreach (var member in union.Members)
        {
            if (DerivesFrom(member))
                return true;
        }

        return false;
    }
}

internal enum ContentKind { Empty, Simple, ElementOnly, Mixed }

internal sealed class ComplexType(QName? name, SchemaType? baseType, ContentKind content) : SchemaType(name, baseType)
{
    public ContentKind Content { get; } = content;

    /// <summary>The type of the text, if the content is simple.</summary>
    public SimpleType? SimpleContent { get; init; }
}

internal enum WhitespaceFacet { Preserve, Replace, Collapse }

/// <summary>The facets by which a schema restricts a simple type.</summary>
internal abstract class Facets
{
    /// <summary>Tells which facet a value breaks, or gives null if it is valid.</summary>
    /// <param name="lexical">The value as text, with its white space normalized.</param>
    /// <param name="value">The value: one item, or those of a list.</param>
    public abstract string? FindViolation(string lexical, Sequence value);
}

/// <summary>A simple type. Only xs:anySimpleType is neither atomic, a list nor a union.</summary>
internal class SimpleType(QName? name, SchemaType baseType) : SchemaType(name, baseType)
{
    public bool IsBuiltIn { get; } = name?.NamespaceUri == Namespaces.Schema;

    public WhitespaceFacet Whitespace { get; init; } = WhitespaceFacet.Collapse;

    /// <summary>The facets that this step of a user's derivation adds to those of its base type.</summary>
    public Facets? Facets { get; init; }
}

internal sealed class AtomicType(QName? name, SimpleType baseType, ItemKind kind) : SimpleType(name, baseType)
{
    public ItemKind Kind { get; } = kind;

    /// <summary>The tag for the values of a type derived from xs:integer, xs:float, xs:double or xs:boolean.</summary>
    public AtomicData Tag => field ??= Kind switch
    {
        ItemKind.Integer => new IntegerTag(this),
        ItemKind.Float => new FloatTag(this),
        ItemKind.Double => new DoubleTag(this),
        _ => new BooleanTag(this),
    };
}

internal sealed class ListType(QName? name, SimpleType baseType, SimpleType itemType) : SimpleType(name, baseType)
{
    public SimpleType ItemType { get; } = itemType;
}

internal sealed class UnionType(QName? name, SimpleType baseType, ImmutableArray<SimpleType> members)
    : SimpleType(name, baseType)
{
    public ImmutableArray<SimpleType> Members { get; } = members;

    /// <summary>True if the union restricts no other and has no list in it, so that it can be an item type.</summary>
    public bool IsPure { get; } = baseType is not UnionType
        && Array.TrueForAll([.. members], member => member is AtomicType or UnionType { IsPure: true });
}

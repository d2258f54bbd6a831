using System.Collections.Concurrent;
using System.Xml;
using System.Xml.Schema;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>The data model's type for each type definition in a compiled set.</summary>
internal sealed class TypeTable
{
    private readonly XmlSchemaSet set;
    private readonly SchemaSupplement supplement;
    private readonly Dictionary<XmlSchemaType, SchemaType> types = [];
    private readonly ConcurrentDictionary<string, SchemaType> byDesignator = [];

    /// <summary>Maps every type at once, so that a facet in error is reported when its schema is loaded.</summary>
    public TypeTable(XmlSchemaSet set, SchemaSupplement supplement)
    {
        this.set = set;
        this.supplement = supplement;
        foreach (XmlSchemaType type in set.GlobalTypes.Values)
        {
            if (Map(type) is { Designator: { } designator } mapped)
                byDesignator[designator] = mapped;
        }

        var seen = new HashSet<XmlSchemaObject>();
        foreach (XmlSchema schema in set.Schemas())
            MapAllIn(schema, seen);
    }

    /// <summary>The types that the schemas define, without the built-in ones.</summary>
    public IEnumerable<SchemaType> All =>
        byDesignator.Values.Union(types.Values).Where(type => type.Designator is not null);

    public SchemaType? Find(string designator) => byDesignator.GetValueOrDefault(designator);

    /// <summary>The definition of a named type, or null if it is not in the set.</summary>
    public XmlSchemaType? Definition(XmlQualifiedName name) =>
        set.GlobalTypes[StandInTypes.For(name)] as XmlSchemaType
        ?? (XmlSchemaType?)XmlSchemaType.GetBuiltInSimpleType(name)
        ?? XmlSchemaType.GetBuiltInComplexType(name);

    public SchemaType Map(XmlSchemaType type)
    {
        if (types.TryGetValue(type, out var known))
            return known;

        var name = type.QualifiedName.IsEmpty ? null : type.QualifiedName.ToQName();
        var mapped = name?.NamespaceUri is Namespaces.Schema or StandInTypes.Namespace
            && BuiltInTypes.Find(name.LocalName) is { } builtIn ? builtIn
            : type is XmlSchemaSimpleType simple ? MapSimple(simple, name)
            : MapComplex((XmlSchemaComplexType)type, name);
        return types[type] = Register(mapped);
    }

    private T Register<T>(T type)
        where T : SchemaType
    {
        if (type.Designator is not null)
            byDesignator.TryAdd(type.Designator, type);
        return type;
    }

    private void MapAllIn(XmlSchemaObject item, HashSet<XmlSchemaObject> seen)
    {
        if (!seen.Add(item))
            return;

        // A type in a group that nothing refers to may not have been compiled.
        if (item is XmlSchemaType { BaseXmlSchemaType: not null } type)
            Map(type);
        var included = (item as XmlSchema)?.Includes.Cast<XmlSchemaExternal>().Select(external => external.Schema);
        foreach (var part in item.Parts.Concat(included?.OfType<XmlSchema>() ?? []))
            MapAllIn(part, seen);
    }

    private ComplexType MapComplex(XmlSchemaComplexType type, QName? name)
    {
        var designator = Designators.Of(type);
        var baseType = type.Base is { } definition ? Map(definition) : BuiltInTypes.AnyType;
        var content = type.ContentType switch
        {
            XmlSchemaContentType.TextOnly => ContentKind.Simple,
            XmlSchemaContentType.Empty => ContentKind.Empty,
            XmlSchemaContentType.ElementOnly => ContentKind.ElementOnly,
            _ => ContentKind.Mixed,
        };
        return new ComplexType(name, baseType, content)
        {
            Designator = designator,
            SimpleContent = content == ContentKind.Simple ? MapSimpleContent(type, baseType, designator) : null,
        };
    }

    private SimpleType MapSimpleContent(XmlSchemaComplexType type, SchemaType baseType, string designator)
    {
        var inherited = baseType as SimpleType ?? ((ComplexType)baseType).SimpleContent ?? BuiltInTypes.AnySimpleType;
        if (type.ContentModel?.Content is not XmlSchemaSimpleContentRestriction restriction)
            return inherited;

        var restricted = restriction.BaseType is { } given ? (SimpleType)Map(given) : inherited;
        return Register(Restrict(restricted, restriction, null, $"{designator}/content()"));
    }

    private SimpleType MapSimple(XmlSchemaSimpleType type, QName? name)
    {
        var designator = Designators.Of(type);
        return type.Content switch
        {
            XmlSchemaSimpleTypeList list =>
                new ListType(name, BuiltInTypes.AnySimpleType, (SimpleType)Map(list.BaseItemType!))
                {
                    Designator = designator,
                },
            XmlSchemaSimpleTypeUnion union =>
                new UnionType(name, BuiltInTypes.AnySimpleType, [.. Members(union)]) { Designator = designator },
            _ => Restrict((SimpleType)Map(type.Base!), type.Content!, name, designator),
        };
    }

    // The compiled list of members flattens nested unions, and so loses their facets.
    private IEnumerable<SimpleType> Members(XmlSchemaSimpleTypeUnion union) => (union.MemberTypes ?? [])
        .Select(member => Definition(member)!)
        .Concat(union.BaseTypes.Cast<XmlSchemaType>())
        .Select(member => (SimpleType)Map(member));

    private SimpleType Restrict(SimpleType baseType, XmlSchemaObject restriction, QName? name, string designator)
    {
        var written = supplement.FacetsOf(restriction);
        var facets = written.IsEmpty ? null : new RestrictionFacets(baseType, written);
        var whitespace = facets?.Whitespace ?? baseType.Whitespace;
        return baseType switch
        {
            AtomicType atomic => new AtomicType(name, atomic, atomic.Kind)
            {
                Designator = designator,
                Facets = facets,
                Whitespace = whitespace,
            },
            ListType list => new ListType(name, list, list.ItemType) { Designator = designator, Facets = facets },
            UnionType union => new UnionType(name, union, union.Members) { Designator = designator, Facets = facets },
            _ => baseType,
        };
    }
}

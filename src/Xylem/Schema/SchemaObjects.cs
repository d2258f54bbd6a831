using System.Xml;
using System.Xml.Schema;

namespace Xylem.Schema;

/// <summary>What the object model of System.Xml.Schema lacks.</summary>
internal static class SchemaObjects
{
    extension(XmlSchemaObject item)
    {
        public SourceLocation Location => SchemaReader.Locate(item.SourceUri, item.LineNumber, item.LinePosition);

        /// <summary>The objects that are written directly inside this one, less annotations and facets.</summary>
        public IEnumerable<XmlSchemaObject> Parts => PartsOf(item).OfType<XmlSchemaObject>();
    }

    extension(XmlSchemaType type)
    {
        /// <summary>The base type. For a redefinition it is the original, which the compiled link may skip.</summary>
        public XmlSchemaType? Base => (type.Parent as XmlSchemaRedefine)?.Schema?.SchemaTypes[type.QualifiedName]
            is XmlSchemaType original && original != type ? original : type.BaseXmlSchemaType;
    }

    public static QName ToQName(this XmlQualifiedName name) => new(name.Namespace, name.Name);

    public static XmlQualifiedName ToNative(this QName name) => new(name.LocalName, name.NamespaceUri);

    /// <summary>The global declaration that an element particle refers to, or the local one that it is.</summary>
    public static XmlSchemaElement Declaration(this XmlSchemaElement element, XmlSchemaSet set) =>
        element.RefName.IsEmpty ? element : set.GlobalElements[element.RefName] as XmlSchemaElement ?? element;

    /// <summary>The use itself or its global declaration, whichever gives the default or fixed value.</summary>
    public static XmlSchemaAttribute ValueSource(this XmlSchemaAttribute use, XmlSchemaSet set) =>
        use.RefName.IsEmpty || (use.DefaultValue ?? use.FixedValue) is not null
            ? use
            : set.GlobalAttributes[use.RefName] as XmlSchemaAttribute ?? use;

    private static IEnumerable<XmlSchemaObject?> PartsOf(XmlSchemaObject item) => item switch
    {
        XmlSchema schema => [.. schema.Includes.OfType<XmlSchemaRedefine>(), .. schema.Items],
        XmlSchemaRedefine redefine => [.. redefine.Items],
        XmlSchemaElement element => [element.SchemaType, .. element.Constraints],
        XmlSchemaIdentityConstraint constraint => [constraint.Selector, .. constraint.Fields],
        XmlSchemaAttribute attribute => [attribute.SchemaType],
        XmlSchemaAttributeGroup group => [.. group.Attributes],
        XmlSchemaGroup group => [group.Particle],
        XmlSchemaGroupBase group => [.. group.Items],
        XmlSchemaComplexType type => [type.ContentModel?.Content, type.Particle, .. type.Attributes],
        XmlSchemaComplexContentExtension content => [content.Particle, .. content.Attributes],
        XmlSchemaComplexContentRestriction content => [content.Particle, .. content.Attributes],
        XmlSchemaSimpleContentExtension content => [.. content.Attributes],
        XmlSchemaSimpleContentRestriction content => [content.BaseType, .. content.Attributes],
        XmlSchemaSimpleType type => [type.Content],
        XmlSchemaSimpleTypeRestriction restriction => [restriction.BaseType],
        XmlSchemaSimpleTypeList list => [list.ItemType],
        XmlSchemaSimpleTypeUnion union => [.. union.BaseTypes],
        _ => [],
    };
}

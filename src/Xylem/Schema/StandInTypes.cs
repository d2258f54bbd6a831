using System.Xml;
using System.Xml.Schema;

namespace Xylem.Schema;

/// <summary>
/// The data model adds types to those of XSD 1.0, and schemas and xsi:type may name them. System.Xml.Schema does not
/// know them, so it is shown types of the same local names in a private namespace.
/// </summary>
internal static class StandInTypes
{
    public const string Namespace = "urn:xylem:stand-in-types";

    public static bool IsNeededFor(string namespaceUri, string localName) => namespaceUri == Namespaces.Schema
        && localName is "dayTimeDuration" or "yearMonthDuration" or "dateTimeStamp" or "anyAtomicType"
            or "untypedAtomic" or "numeric" or "error";

    public static XmlQualifiedName For(XmlQualifiedName name) =>
        IsNeededFor(name.Namespace, name.Name) ? new XmlQualifiedName(name.Name, Namespace) : name;

    /// <summary>Points the type references of an object at stand-ins where it needs them.</summary>
    public static void Substitute(XmlSchemaObject item)
    {
        switch (item)
        {
            case XmlSchemaElement element:
                element.SchemaTypeName = For(element.SchemaTypeName);
                break;
            case XmlSchemaAttribute attribute:
                attribute.SchemaTypeName = For(attribute.SchemaTypeName);
                break;
            case XmlSchemaSimpleTypeRestriction restriction:
                restriction.BaseTypeName = For(restriction.BaseTypeName);
                break;
            case XmlSchemaSimpleContentExtension extension:
                extension.BaseTypeName = For(extension.BaseTypeName);
                break;
            case XmlSchemaSimpleTypeList list:
                list.ItemTypeName = For(list.ItemTypeName);
                break;
            case XmlSchemaSimpleTypeUnion { MemberTypes: { } members } union:
                union.MemberTypes = [.. members.Select(For)];
                break;
        }
    }
}

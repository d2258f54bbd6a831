using System.Xml.Schema;

namespace Xylem.Schema;

/// <summary>
/// Names every type by where it is defined: <c>Q{uri}name</c>, or for an anonymous one a path from a global
/// component, such as <c>Q{uri}element(order)/element(price)/type()</c>.
/// </summary>
internal static class Designators
{
    public static string Of(XmlSchemaType type)
    {
        if (!type.QualifiedName.IsEmpty)
            return type.QualifiedName.ToQName().Expanded;

        var path = "";
        XmlSchemaObject? item = type;
        for (; item is not (null or XmlSchema); item = item.Parent)
        {
            if (Step(item) is { } step)
                path = path.Length == 0 ? step : $"{step}/{path}";
        }

        return $"Q{{{(item as XmlSchema)?.TargetNamespace}}}{path}";
    }

    /// <summary>The kind and name of a component, or null for an object that only holds others.</summary>
    public static string? Step(XmlSchemaObject item) => item switch
    {
        XmlSchemaType { Parent: XmlSchemaSimpleTypeUnion union } => $"member({union.BaseTypes.IndexOf(item) + 1})",
        XmlSchemaType type => $"type({type.Name})",
        XmlSchemaElement element => $"element({element.Name}{Form(element.Form)})",
        XmlSchemaAttribute attribute => $"attribute({attribute.Name}{Form(attribute.Form)})",
        XmlSchemaGroup group => $"group({group.Name})",
        XmlSchemaAttributeGroup group => $"attributeGroup({group.Name})",
        XmlSchemaRedefine => "redefine()",
        _ => null,
    };

    // Two local declarations in one type may differ in nothing but their form.
    private static string Form(XmlSchemaForm form) => form == XmlSchemaForm.None ? "" : $", {form}";
}

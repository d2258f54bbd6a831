using System.Xml.Schema;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>Makes the tests <c>schema-element(name)</c> and <c>schema-attribute(name)</c>.</summary>
internal static class Declarations
{
    public static DeclarationTest? Attribute(CompiledSchemas schemas, QName name)
    {
        var type = schemas.Native.GlobalAttributes[name.ToNative()] is XmlSchemaAttribute attribute
            ? schemas.Types.Map(attribute.AttributeSchemaType!)
            : InstanceAttributes.TypeOf(name);
        return type is null
            ? null
            : new DeclarationTest(NodeKind.Attribute, name, [new(new KindTest(NodeKind.Attribute, name), type)]);
    }

    public static DeclarationTest? Element(CompiledSchemas schemas, QName name)
    {
        var elements = schemas.Native.GlobalElements;
        if (elements[name.ToNative()] is not XmlSchemaElement head)
            return null;

        var members = elements.Values.Cast<XmlSchemaElement>()
            .Where(element => !element.IsAbstract && (element == head || CanSubstitute(element, head, elements)))
            .Select(element => new AnnotationTest(
                new KindTest(NodeKind.Element, element.QualifiedName.ToQName()),
                schemas.Types.Map(element.ElementSchemaType!),
                element.IsNillable));
        return new DeclarationTest(NodeKind.Element, name, [.. members]);
    }

    // Substitution Group OK (Transitive), XSD part 1, 3.3.6.
    private static bool CanSubstitute(XmlSchemaElement member, XmlSchemaElement head, XmlSchemaObjectTable elements)
    {
        var affiliation = member;
        while (affiliation is not null && affiliation != head)
            affiliation = elements[affiliation.SubstitutionGroup] as XmlSchemaElement;
        if (affiliation is null || head.BlockResolved.HasFlag(XmlSchemaDerivationMethod.Substitution))
            return false;

        var blocked = head.BlockResolved;
        var methods = XmlSchemaDerivationMethod.Empty;
        for (var type = member.ElementSchemaType; type is not null && type != head.ElementSchemaType;)
        {
            methods |= type is XmlSchemaComplexType ? type.DerivedBy : XmlSchemaDerivationMethod.Restriction;
            type = type.BaseXmlSchemaType;
            blocked |= (type as XmlSchemaComplexType)?.BlockResolved ?? XmlSchemaDerivationMethod.Empty;
        }

        return (methods & blocked & (XmlSchemaDerivationMethod.Extension | XmlSchemaDerivationMethod.Restriction)) == 0;
    }
}

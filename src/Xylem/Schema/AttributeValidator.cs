using System.Xml.Schema;
using Xylem.Model;

namespace Xylem.Schema;

/// <summary>Validates an attribute by itself, which only XSLT can ask for.</summary>
internal static class AttributeValidator
{
    /// <summary>The global declaration of an attribute, or null.</summary>
    public static AttributeRule? FindGlobal(CompiledSchemas schemas, QName name)
    {
        if (schemas.Native.GlobalAttributes[name.ToNative()] is not XmlSchemaAttribute declared)
            return InstanceAttributes.TypeOf(name) is { } type ? new AttributeRule(name, type) : null;

        var value = declared.FixedValue is { } text
            ? new ValueConstraint(text, IsFixed: true, schemas.Supplement.ValueScopeOf(declared))
            : null;
        return new AttributeRule(name, (SimpleType)schemas.Types.Map(declared.AttributeSchemaType!), value);
    }

    public static Node Validate(Node attribute, AttributeRule? rule, bool isLax)
    {
        if (rule is null)
        {
            return isLax
                ? TreeBuilder.Leaf(NodeKind.Attribute, attribute.Name, attribute.StringValue)
                : throw ErrorCode.XQDY0084.Error($"{attribute} has no global declaration");
        }

        if (IsNamespaceSensitive(rule.Type))
            throw ErrorCode.XTTE1545.Error($"{attribute} has no element, and so cannot be of type {rule.Type}");

        var value = SimpleValue.Check(attribute, attribute.StringValue, rule.Type, rule.Value);
        var annotation = new Annotation(rule.Type) { IsId = value.IsId, IsIdRefs = value.IsIdRefs };
        return TreeBuilder.Leaf(NodeKind.Attribute, attribute.Name, value.Text, annotation);
    }

    private static bool IsNamespaceSensitive(SimpleType type) => type switch
    {
        UnionType union => union.Members.Any(IsNamespaceSensitive),
        ListType list => IsNamespaceSensitive(list.ItemType),
        _ => type is AtomicType { Kind: ItemKind.QName or ItemKind.Notation },
    };
}

using Xylem.Model;

namespace Xylem.Schema;

/// <summary>The four xsi attributes, which every element may have.</summary>
internal static class InstanceAttributes
{
    private static readonly ListType Locations = new(null, BuiltInTypes.AnySimpleType, BuiltInTypes.AnyUri)
    {
        Designator = $"Q{{{Namespaces.SchemaInstance}}}attribute(schemaLocation)/type()",
    };

    /// <summary>The type of one of them, or null for any other name.</summary>
    public static SimpleType? TypeOf(QName name) => name.NamespaceUri != Namespaces.SchemaInstance
        ? null
        : name.LocalName switch
        {
            "type" => BuiltInTypes.QName,
            "nil" => BuiltInTypes.Boolean,
            "schemaLocation" => Locations,
            "noNamespaceSchemaLocation" => BuiltInTypes.AnyUri,
            _ => null,
        };

    public static SimpleType? Find(string designator) => designator == Locations.Designator ? Locations : null;
}

using System.Xml.Linq;
using Xylem.Schema;

namespace Xylem.Conformance.Qt3;

/// <summary>The <c>schema</c> elements of an environment.</summary>
internal sealed class EnvironmentSchemas(XElement environment, SourceCache cache)
{
    private readonly List<XElement> schemas = [.. environment.Children("schema")];

    /// <summary>The schemas that a query has without importing them, or null.</summary>
    public SchemaSet? InScope()
    {
        try
        {
            return schemas.Count > 0 ? Compile() : null;
        }
        catch (XylemException)
        {
            // A schema may be invalid on purpose. The error is then the query's, when it imports that schema.
            return null;
        }
    }

    /// <summary>All of them, compiled. One that names no file is built into the engine.</summary>
    public SchemaSet Compile() => schemas
        .Where(schema => schema.NamedFile is null)
        .Aggregate(cache.Schemas(Sources(schemas)), (set, schema) => set.WithBuiltIn(schema.Required("uri")));

    /// <summary>Those of one namespace, or null to let the engine follow the location hints of the import.</summary>
    public IReadOnlyList<SchemaSource>? Resolve(string targetNamespace) =>
        Sources(schemas.Where(schema => (schema.Optional("uri") ?? "") == targetNamespace)) is { Count: > 0 } found
            ? found.ConvertAll(source => source with { TargetNamespace = targetNamespace })
            : null;

    private static List<SchemaSource> Sources(IEnumerable<XElement> schemas) =>
    [
        .. schemas
            .Select(schema => schema.NamedFile)
            .OfType<string>()
            .Select(file => new SchemaSource(null, CatalogXml.FileUri(file))),
    ];
}

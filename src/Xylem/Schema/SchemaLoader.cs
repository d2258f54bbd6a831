using System.Collections.Immutable;
using System.Xml.Schema;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Schema;

/// <summary>Gathers schema documents with all that they include, redefine and import, and compiles them.</summary>
internal sealed class SchemaLoader
{
    private const int MostDocuments = 10_000;

    private readonly ResourceAccess? access;
    private readonly OrderedDictionary<string, SchemaDocument> documents = [];
    private readonly Dictionary<string, XmlSchema> schemas = [];
    private readonly SchemaSupplement supplement = new();

    // The schemas that are compiled in their own right, and not as part of one that includes them.
    private readonly List<XmlSchema> tops = [];
    private readonly List<string> unreadImports = [];

    private SchemaLoader(ResourceAccess? access) => this.access = access;

    /// <param name="known">Documents that were read before, and are not read again.</param>
    /// <param name="added">The schemas to add to the roots among those.</param>
    /// <param name="access">Null forbids all reading.</param>
    public static CompiledSchemas Load(
        ImmutableArray<SchemaDocument> known, IReadOnlyList<SchemaSource> added, ResourceAccess? access)
    {
        var loader = new SchemaLoader(access);
        foreach (var document in known)
            loader.documents[document.Uri] = document;
        var roots = known.Where(document => document.IsRoot).Select(document => new SchemaSource(null, document.Uri));

        // System.Xml.Schema recurses along derivations and inclusions with no guard, so it gets a large stack.
        return StackGuard.Continue(roots.Concat(added), loader.Compile);
    }

    private CompiledSchemas Compile(IEnumerable<SchemaSource> roots)
    {
        foreach (var root in roots)
            AddRoot(root);

        var namespaces = schemas.ToDictionary(entry => entry.Key, entry => entry.Value.TargetNamespace ?? "");
        if (namespaces.TryAdd(BuiltInSchemas.Xml.Uri, Namespaces.Xml) && !HasSchemaFor(Namespaces.Xml))
            tops.Add(Read(BuiltInSchemas.Xml));
        tops.Add(Read(BuiltInSchemas.StandIns));
        RejectDuplicates();
        return new CompiledSchemas(CompileTops(), supplement, [.. documents.Values], namespaces);
    }

    private bool HasSchemaFor(string targetNamespace) => tops.Exists(top => top.TargetNamespace == targetNamespace);

    private void AddRoot(SchemaSource source)
    {
        var schema = Open(source.Uri);
        var actual = schema.TargetNamespace ?? "";
        if (source.TargetNamespace is { } wanted && wanted != actual)
        {
            throw ErrorCode.XQST0059.Error(
                $"the schema has the target namespace \"{actual}\", and not \"{wanted}\"", schema.Location);
        }

        documents[source.Uri] = documents[source.Uri] with { IsRoot = true };
        AddTop(schema);
    }

    private void AddTop(XmlSchema schema)
    {
        if (!tops.Contains(schema))
            tops.Add(schema);
    }

    private XmlSchema Open(string uri)
    {
        if (schemas.TryGetValue(uri, out var schema))
            return schema;

        var document = Fetch(uri);
        schema = FindCopy(document) ?? Read(document);
        documents[uri] = document;
        schemas[uri] = schema;
        foreach (XmlSchemaExternal external in schema.Includes)
            Link(external, uri);
        return schema;
    }

    // One schema at two URIs would otherwise clash with itself.
    private XmlSchema? FindCopy(SchemaDocument document) => schemas
        .Where(entry => entry.Value.Includes.Count == 0)
        .FirstOrDefault(entry => documents[entry.Key].Content.Span.SequenceEqual(document.Content.Span))
        .Value;

    private XmlSchema Read(SchemaDocument document)
    {
        var schema = SchemaReader.Read(document);
        supplement.TakeFrom(schema);
        return schema;
    }

    private SchemaDocument Fetch(string uri)
    {
        if (documents.TryGetValue(uri, out var known))
            return known;
        if (access is null)
            throw ErrorCode.XQST0059.Error($"the schema document {uri} is not among those that were kept");
        if (documents.Count >= MostDocuments)
            throw ErrorCode.XQST0012.Error($"the schema has more than {MostDocuments} documents");

        try
        {
            using var input = access.Open(uri, ErrorCode.XQST0059);
            using var content = new MemoryStream();
            input.CopyTo(content);
            return new SchemaDocument(uri, content.ToArray(), IsRoot: false);
        }
        catch (IOException exception)
        {
            throw ErrorCode.XQST0059.Error($"cannot read {uri}: {exception.Message}");
        }
    }

    private void Link(XmlSchemaExternal external, string baseUri)
    {
        if (external.SchemaLocation is not { } location || external is XmlSchemaImport { Namespace: Namespaces.Xml })
            return;

        var uri = Uris.Resolve(XmlChars.Trim(location), baseUri);
        try
        {
            if (external is XmlSchemaImport import)
                Import(import, Open(uri));
            else
                external.Schema = Open(uri);
        }
        catch (XylemException error) when (error.Is(ErrorCode.XQST0059) && error.Location is null)
        {
            // The location of an import is only a hint, so it is an error only if a component is then missing.
            error.Location = external.Location;
            if (external is not XmlSchemaImport)
                throw;
            unreadImports.Add(error.Message);
        }
    }

    private void Import(XmlSchemaImport import, XmlSchema schema)
    {
        if ((import.Namespace ?? "") != (schema.TargetNamespace ?? ""))
        {
            throw ErrorCode.XQST0012.Error(
                $"the imported schema has the target namespace \"{schema.TargetNamespace}\", and not "
                + $"\"{import.Namespace}\"",
                import.Location);
        }

        AddTop(schema);
    }

    private void RejectDuplicates()
    {
        var definitions = new Dictionary<(string?, string), XmlSchema>();
        foreach (var schema in tops)
        {
            foreach (var item in schema.Items)
            {
                if (Designators.Step(item) is not { } step)
                    continue;

                definitions.TryAdd((schema.TargetNamespace, step), schema);
                if (definitions[(schema.TargetNamespace, step)] is var first && first != schema)
                    throw ErrorCode.XQST0035.Error($"{step} is defined in {first.Location.File} too", item.Location);
            }
        }
    }

    private XmlSchemaSet CompileTops()
    {
        var set = new XmlSchemaSet { XmlResolver = null };
        var redefined = schemas.Values
            .SelectMany(schema => schema.Includes.OfType<XmlSchemaRedefine>())
            .Select(redefine => redefine.Schema);
        try
        {
            foreach (var schema in tops.Except(redefined))
                set.Add(schema!);
            set.Compile();
            return set;
        }
        catch (XmlSchemaException exception)
        {
            throw SchemaReader.Invalid(exception, string.Concat(unreadImports.Select(cause => $" ({cause})")));
        }
    }
}

using System.Text;
using Xylem.Model;
using Xylem.Schema;
using Xylem.Serialization;

namespace Xylem.Xslt;

/// <summary>Loads the schemas that the xsl:import-schema declarations of a package name or contain.</summary>
internal sealed class SchemaImports(PackageCompiler package)
{
    private readonly List<SchemaSource> sources = [];
    private readonly List<SchemaDocument> inline = [];
    private SchemaSet schemas = package.Contexts.Schemas ?? SchemaSet.Empty;

    public static void Declare(PackageCompiler package)
    {
        List<Declaration> imports = [.. package.Source.OfKind("import-schema")];
        if (imports.Count > 0)
            package.Contexts.Schemas = new SchemaImports(package).Load(imports);
    }

    private static XslElement? InlineSchema(XslElement import) =>
        import.Elements.FirstOrDefault(child => child.Name.Is(Namespaces.Schema, "schema"));

    private static string NamespaceOf(XslElement import)
    {
        var written = import["namespace"]?.Token;
        if (InlineSchema(import) is not { } schema)
            return written ?? "";

        var target = schema["targetNamespace"]?.Token ?? "";
        if (import["schema-location"] is not null)
            throw import.Error(ErrorCode.XTSE0215, "an import that contains a schema cannot have a schema-location");
        return (written ?? target) == target
            ? target
            : throw import.Error(ErrorCode.XTSE0215, $"the schema has the target namespace \"{target}\" instead");
    }

    private SchemaSet Load(List<Declaration> imports)
    {
        var first = imports[0].Element;
        if (!package.Settings.Compiling.Features.HasFlag(LanguageFeatures.SchemaAwareness))
            throw first.Error(ErrorCode.XTSE1650, "schema import needs schema awareness, which is switched off");

        foreach (var rivals in imports.GroupBy(import => NamespaceOf(import.Element)))
        {
            foreach (var import in rivals.Where(import => import.Precedence == rivals.Last().Precedence))
                Add(import.Element, rivals.Key);
        }

        try
        {
            return schemas.With(sources, package.Settings.Compiling.Access, [.. inline]);
        }
        catch (XylemException error) when (
            error.Is(ErrorCode.XQST0012) || error.Is(ErrorCode.XQST0035) || error.Is(ErrorCode.XQST0059))
        {
            throw ErrorCode.XTSE0220.Error(error.Message, error.Location ?? first.Position.ToLocation());
        }
    }

    // It is no error that no schema is found, so long as nothing in it is named.
    private void Add(XslElement import, string target)
    {
        if (InlineSchema(import)?.Original is { } schema)
        {
            AddInline(schema, import, target);
        }
        else if (schemas.Covers(target))
        {
            schemas = schemas.WithBuiltIn(target);
        }
        else
        {
            List<string> hints = import["schema-location"] is { } at ? [Uris.Resolve(at.Token, import.BaseUri)] : [];
            sources.AddRange(package.Settings.Compiling.SchemaResolver?.Invoke(target, hints) is { Count: > 0 } found
                ? found
                : hints.Select(hint => new SchemaSource(target, hint)));
        }
    }

    private void AddInline(Node schema, XslElement import, string target)
    {
        var uri = Uris.Resolve($"#schema-{inline.Count + 1}", import.BaseUri);
        var text = Serializer.Serialize((Item)schema, SerializationParameters.None);
        inline.Add(new SchemaDocument(uri, Encoding.UTF8.GetBytes(text), IsRoot: false));
        sources.Add(new SchemaSource(target, uri));
    }
}

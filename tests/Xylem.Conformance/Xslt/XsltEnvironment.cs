using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Conformance.Assertions;
using Xylem.Conformance.Qt3;
using Xylem.Conformance.Running;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Schema;

namespace Xylem.Conformance.Xslt;

/// <summary>The documents, schemas and collations of one case. No URI leaves the machine.</summary>
internal sealed class XsltEnvironment(XElement environment, string baseUri, SourceCache cache, CancellationToken token)
{
    private const string CaseBlindUri = "http://www.w3.org/xslts/collation/caseblind";

    public ParseOptions Parsing => field ??= new()
    {
        Access = new ResourceAccess { AllowsNetwork = false, Resolver = Open },
        LoadsExternalEntities = true,
        Cancellation = token,
    };

    public CompileSettings Statics => field ??= new()
    {
        BaseUri = baseUri,
        Collations = FindCollation,
        Access = Parsing.Access,
        SchemaResolver = (targetNamespace, hints) =>
            hints.Any(hint => IsSchemaFor(hint, targetNamespace)) ? null : SchemasOf(targetNamespace),
        ModuleResolver = (uri, _) => Find(environment.Children("resource"), uri) is { } module
            ? [new ModuleSource(new SourceText(module.Content), CatalogXml.FileUri(module.RequiredFile))]
            : null,
    };

    public ExecutionSettings Dynamics => field ??= new()
    {
        Collations = FindCollation,
        Documents = uri => Find(environment.Children("source"), uri) is { } source ? Document(source) : null,
        Texts = uri => Find(environment.Children("resource"), uri) is { } resource
            ? (File.OpenRead(resource.RequiredFile), resource.Optional("encoding"))
            : null,
        Collections = Collection,
        Parsing = Parsing,

        // The results must not depend on where or when the suite is run.
        Clock = SuiteClock.Instance,
        ImplicitTimezone = TimeSpan.Zero,
        Trace = (_, _) => { },
        Cancellation = token,
    };

    /// <summary>The <c>source</c> that is the global context item, or null.</summary>
    public XElement? PrincipalSource =>
        environment.Children("source").FirstOrDefault(each => each.Optional("role") == ".");

    private IEnumerable<XElement> SchemaFiles =>
        environment.Children("schema").Where(schema => schema.Optional("role") != "secondary");

    private SchemaSet Schemas => cache.Schemas([.. SchemaFiles.Select(SourceOf).Distinct()]);

    /// <summary>Evaluates the expressions of a catalog element, with its prefixes but no default namespace.</summary>
    public Expressions ExpressionsAt(XElement element)
    {
        var declarations = element.AncestorsAndSelf().Reverse().Attributes()
            .Where(attribute => attribute.Name.Namespace == XNamespace.Xmlns);
        var statics = Statics with
        {
            Namespaces = declarations.Aggregate(
                NamespaceScope.Empty, (scope, each) => scope.Declare(each.Name.LocalName, each.Value)),
            Schemas = element.Value.Contains("element(") || element.Value.Contains("attribute(") ? Schemas : null,
        };
        return new Expressions(statics, Dynamics);
    }

    public Node Document(XElement source)
    {
        var document = source.NamedFile is { } file
            ? DocumentParser.Load(CatalogXml.FileUri(file.Split('#')[0]), Parsing)
            : DocumentParser.Parse(source.Child("content").Value, CatalogXml.FileUri(source.CatalogFile), Parsing);
        return source.Optional("validation") is "strict" or "lax"
            ? Schemas.Validate(document, source.Optional("validation") == "lax")
            : document;
    }

    private static Collation? FindCollation(string uri) =>
        uri == CaseBlindUri ? Collation.Find("http://www.w3.org/2013/collation/UCA?strength=secondary") : null;

    private static bool IsFile(string uri) => File.Exists(Uris.ToPath(uri));

    private static bool IsSchemaFor(string uri, string targetNamespace) => IsFile(uri)
        && (CatalogXml.Load(new Uri(uri).LocalPath).Optional("targetNamespace") ?? "") == targetNamespace;

    private static SchemaSource SourceOf(XElement schema) => new(null, CatalogXml.FileUri(schema.RequiredFile));

    private static XElement? Find(IEnumerable<XElement> entries, string uri) => entries.FirstOrDefault(entry =>
        entry.Optional("uri") is { } own && Uris.Resolve(own, CatalogXml.FileUri(entry.CatalogFile)) == uri);

    private List<SchemaSource>? SchemasOf(string targetNamespace) => SchemaFiles
        .Where(schema => (CatalogXml.Load(schema.RequiredFile).Optional("targetNamespace") ?? "") == targetNamespace)
        .Select(schema => SourceOf(schema) with { TargetNamespace = targetNamespace })
        .Distinct()
        .ToList() is { Count: > 0 } found ? found : null;

    private Sequence? Collection(string? uri)
    {
        var all = environment.Children("collection");
        var found = uri is null ? all.FirstOrDefault(each => each.Optional("uri") is null or "") : Find(all, uri);
        return found is null ? default(Sequence?) : Sequence.From(found.Children("source").Select(Member));
    }

    private Item Member(XElement source) => source.Required("file").Split('#') is [_, var id]
        ? ExpressionsAt(source).Evaluate("id($id)", ("source", Document(source)), ("id", Item.String(id))).Single
        : Document(source);

    private FileStream? Open(string uri) =>
        Find(environment.Elements().Where(each => each.Name.LocalName != "package"), uri)?.NamedFile is { } file
            ? File.OpenRead(file)
            : null;
}

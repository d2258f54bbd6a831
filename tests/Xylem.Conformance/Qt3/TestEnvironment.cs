using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Conformance.Assertions;
using Xylem.Conformance.Running;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;

namespace Xylem.Conformance.Qt3;

/// <summary>Turns an <c>environment</c> element into the static and the dynamic context of one case.</summary>
internal sealed class TestEnvironment
{
    private const string CaseBlindUri = "http://www.w3.org/2010/09/qt-fots-catalog/collation/caseblind";
    private const string AsciiCaseInsensitiveUri =
        "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";

    private readonly XElement environment;
    private readonly EnvironmentSchemas schemas;
    private readonly EnvironmentResources resources;
    private readonly CompileSettings commonStatics;
    private readonly ExecutionSettings commonDynamics;

    public TestEnvironment(XElement environment, string queryUri, SourceCache cache, CancellationToken cancellation)
    {
        this.environment = environment;
        var declaredUri = environment.Children("static-base-uri").FirstOrDefault()?.Required("uri");
        BaseUri = declaredUri == "#UNDEFINED" ? null : declaredUri ?? queryUri;
        schemas = new EnvironmentSchemas(environment, cache);
        resources = new EnvironmentResources(environment, BaseUri, schemas, cache);
        commonStatics = new CompileSettings
        {
            BaseUri = BaseUri,
            Namespaces = environment.Children("namespace").Aggregate(
                NamespaceScope.Empty,
                (scope, binding) => scope.Declare(binding.Required("prefix"), binding.Required("uri"))),
            Collations = FindCollation,
            Access = resources.Access,
        };
        commonDynamics = new ExecutionSettings
        {
            Collations = FindCollation,
            Documents = uri =>
                StoredDocuments?.TryGetValue(uri, out var put) == true ? put : resources.FindDocument(uri),
            Texts = resources.FindText,
            Parsing = new ParseOptions { Access = resources.Access, LoadsExternalEntities = true },

            // The results must not depend on where or when the suite is run.
            Clock = SuiteClock.Instance,
            ImplicitTimezone = TimeSpan.Zero,
            Trace = (_, _) => { },
            Cancellation = cancellation,
        };
    }

    public string? BaseUri { get; }

    /// <summary>What fn:put has stored, by URI.</summary>
    public IReadOnlyDictionary<string, Node>? StoredDocuments { get; init; }

    /// <summary>Evaluates the catalog's own expressions: those of parameters, collections and assertions.</summary>
    public Expressions Expressions => field ??= new Expressions(Statics, commonDynamics);

    /// <summary>Parses the context document anew; null if there is none that could stream.</summary>
    public Func<Projection?, Node>? UnreadContext =>
        resources.Sources.FirstOrDefault(source => source.Optional("role") == ".") is { } source
            ? resources.Unread(source)
            : null;

    private CompileSettings Statics => field ??= commonStatics with { Schemas = schemas.InScope() };

    private IEnumerable<XElement> VariableSources =>
        resources.Sources.Where(source => source.Optional("role") is ['$', ..]);

    public CompileSettings StaticContext(Language language)
    {
        var isXPath = language == Language.XPath;
        var undeclared = environment.Children("param").Where(parameter => isXPath || !parameter.Flag("declared"));
        var collation = environment.Children("collation").FirstOrDefault(element => element.Flag("default"));
        return Statics with
        {
            Language = language,
            DefaultCollation = collation?.Required("uri") ?? Collation.CodepointUri,
            Variables =
            [
                .. undeclared.Concat(VariableSources).Select(part => new HostVariable(NameOf(part), SequenceType.Any)),
            ],
            DecimalFormats = [.. environment.Children("decimal-format").Select(DecimalFormatReader.Read)],
            SchemaResolver = (targetNamespace, _) => schemas.Resolve(targetNamespace),
        };
    }

    /// <summary>Loads the values at once, so that an error in one is not taken for the query's.</summary>
    public ExecutionSettings DynamicContext()
    {
        var contextItem = ContextItem();
        var variables = environment.Children("param").ToDictionary(NameOf, ParameterValue);
        foreach (var source in VariableSources)
            variables[NameOf(source)] = resources.Document(source);
        var collections = environment.Children("collection").ToDictionary(collection => collection, Members);
        return commonDynamics with
        {
            Variables = (name, _) => name is null ? contextItem
                : variables.TryGetValue(name, out var value) ? value : default(Sequence?),
            Collections = uri => resources.FindCollection(uri) is { } found ? collections[found] : default(Sequence?),
        };
    }

    // The suite compares only ASCII letters under its case-blind collation.
    private static Collation? FindCollation(string uri) =>
        uri == CaseBlindUri ? Collation.Find(AsciiCaseInsensitiveUri) : null;

    private static QName NameOf(XElement variable) =>
        variable.ResolveName(variable.Optional("name") ?? variable.Required("role")[1..]);

    private Sequence? ContextItem()
    {
        if (environment.Children("context-item").FirstOrDefault() is { } item)
            return Expressions.Evaluate(item.Required("select"));

        var source = resources.Sources.FirstOrDefault(source => source.Optional("role") == ".");
        return source is null ? default(Sequence?) : resources.Document(source);
    }

    private Sequence ParameterValue(XElement parameter)
    {
        var select = parameter.Required("select");
        return Expressions.Evaluate(
            parameter.Optional("as") is { } type ? $"function($value as {type}) {{ $value }}(({select}))" : select);
    }

    private Sequence Members(XElement collection) => Sequence.From(
    [
        .. collection.Children("source").Select(source => (Item)resources.Document(source)),
        .. collection.Children("query").SelectMany(query => Expressions.Evaluate(query.Content).ToArray()),
    ]);
}

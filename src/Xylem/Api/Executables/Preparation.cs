using System.Collections.Immutable;
using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.PlanFiles;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Schema;
using Xylem.Syntax;
using Xylem.Xslt;

namespace Xylem;

/// <summary>Resolves a static context against an engine, and compiles with it.</summary>
internal sealed class Preparation
{
    private readonly StaticContext statics;
    private readonly HostDeclarations declared;
    private readonly XylemEngine engine;
    private readonly IDependencyObserver? observer;
    private readonly SchemaSet? schemas;
    private readonly TypeBinder types;
    private readonly ImmutableArray<ResolvedFunction> functions;

    public Preparation(XylemEngine engine, StaticContext? context)
    {
        // A copy, since fn:load-xquery-module uses the resolvers long after the host may have changed its own.
        statics = context is null ? new StaticContext() : new StaticContext(context);
        declared = statics.Declared;
        this.engine = engine;
        observer = statics.NewObserver?.Invoke();
        schemas = statics.Features.HasFlag(LanguageFeatures.SchemaAwareness) ? engine.Schemas : null;
        types = new TypeBinder(declared.Prefixes, schemas);
        functions = declared.Functions.IsEmpty ? [] : ResolveFunctions();
    }

    /// <summary>For what the host names.</summary>
    public ResourceAccess HostAccess => Observed(engine.Loader.HostAccess);

    private ConstructionModes Construction =>
        (statics.Construction == ConstructionMode.Preserve ? ConstructionModes.PreserveTypes : 0)
        | (statics.PreserveNamespaces ? ConstructionModes.PreserveNamespaces : 0)
        | (statics.InheritNamespaces ? ConstructionModes.InheritNamespaces : 0);

    /// <summary>Compiles a source; its URI, if it has one, is the default base URI.</summary>
    public PreparedProgram Compile(SourceText source, Language language, string? uri = null)
    {
        var settings = Settings(language, uri);
        return Link(statics.MessageHandler is { } handler
            ? CompileReporting(source, settings, handler)
            : QueryCompiler.Compile(source, settings));
    }

    public PreparedProgram Load(Stream planFile, string? uri)
    {
        var settings = Settings(Language.XQuery, uri);
        return Link(QueryCompiler.Link(PlanFile.Read(planFile, uri, settings), settings));
    }

    /// <param name="read">Parses the principal module, given its base URI by default.</param>
    public PreparedProgram CompileStylesheet(Func<string?, ParseOptions, Node> read)
    {
        var compiling = Settings(Language.XPath, uri: null);
        var parsing = XsltSettings.ForModules(engine.Loader.ExecutionSettings.Parsing, compiling.Parsing);
        try
        {
            var stylesheet = new Stylesheet(read(compiling.BaseUri, parsing), ForStylesheet(compiling, parsing));
            return Link(stylesheet.ExecutableFor(stylesheet.DefaultInvocation(hasSource: false)), stylesheet);
        }
        catch (XylemException error) when (statics.MessageHandler is { } handler)
        {
            handler(new XylemMessage(MessageLevel.Error, error));
            throw;
        }
    }

    /// <summary>Joins an executable to what this context and the engine give each execution.</summary>
    public PreparedProgram Link(Executable program, Stylesheet? stylesheet = null) => new(program, declared.Prefixes)
    {
        Stylesheet = stylesheet,
        Settings = engine.Loader.ExecutionSettings with
        {
            Collations = declared.Collations.IsEmpty ? null : FindCollation,
            LanguageRules = statics.LanguageRules,
            Packages = statics.PackageResolver is null ? null : FindPackages,
            TailCallLimit = engine.Limits.TailCalls,
            StackMegabytes = engine.Limits.StackMegabytes,
        },
        Loader = engine.Loader,
        Sources = observer,
        Backend = statics.Backend,
        Functions = functions,
        DefaultCollectionType = TypeOf(statics.DefaultCollectionType, "the default collection"),
    };

    public CompileSettings Settings(Language language, string? uri) => new()
    {
        Language = language,
        BaseUri = HostUris.Base(statics.BaseUri) ?? uri ?? engine.Loader.DefaultBaseUri,
        Namespaces = declared.Prefixes == Names.Predeclared ? NamespaceScope.Empty : declared.Prefixes,
        DefaultFunctionNamespace = statics.DefaultFunctionNamespace,
        DefaultCollation = statics.DefaultCollation,
        Collations = declared.Collations.IsEmpty ? null : FindCollation,
        ContextItemType = ContextItemType(),
        Variables = declared.Variables.IsEmpty ? [] : ResolveVariables(),
        Functions = ImmutableArray.CreateRange(functions, function => function.Declaration),
        PreservesBoundarySpace = statics.BoundarySpace == BoundarySpacePolicy.Preserve,
        Construction = Construction,
        IsEmptyGreatest = statics.EmptyOrder == EmptyOrder.Greatest,
        FullText = statics.FullText,
        LanguageRules = statics.LanguageRules,
        IntegerMode = statics.IntegerMode,
        IsXPath10Compatible = statics.XPath10Compatibility && language == Language.XPath,
        Features = statics.Features,
        Parsing = new()
        {
            NestingLimit = engine.Limits.QueryNesting,
            IsContinuous = statics.ContinuousMode,
            IsScripting = statics.ScriptingMode,
        },
        Warn = statics.MessageHandler is { } handler ? error => handler(new(MessageLevel.Warning, error)) : null,
        Schemas = schemas,
        SchemaResolver = FindSchemas,
        ModuleResolver = FindModules,
        Access = Observed(engine.Loader.Access),
        Optimizes = statics.Optimize,
        Backend = statics.Backend,
    };

    private static Executable CompileReporting(
        SourceText source, CompileSettings settings, Action<XylemMessage> handler)
    {
        List<XylemException> errors = [];
        try
        {
            var executable = QueryCompiler.Compile(source, settings with { Recover = errors.Add });
            if (errors.Count == 0)
                return executable;
        }
        catch (XylemException error)
        {
            errors.Add(error);
        }

        errors.ForEach(error => handler(new XylemMessage(MessageLevel.Error, error)));
        throw errors[0];
    }

    private static IEnumerable<string> Locations(ImmutableArray<HostLocation> locations, string target) =>
        locations.Where(location => location.Namespace == target).Select(location => location.Uri);

    private ResourceAccess Observed(ResourceAccess access) =>
        observer is null ? access : access with { Observer = observer };

    private Collation? FindCollation(string uri) => declared.Collations.Find(uri);

    private List<SchemaSource> FindSchemas(string target, IReadOnlyList<string> hints) =>
        [.. Locations(declared.SchemaLocations, target).Select(uri => new SchemaSource(target, uri))];

    private List<ModuleSource> FindModules(string target, IReadOnlyList<string> hints)
    {
        var supplied = HostCode.Call(
            () => statics.ModuleResolver?.Invoke(target, hints)?.Select(Source).ToList(),
            ErrorCode.XQST0059,
            "the module resolver");
        return supplied is { Count: > 0 } ? supplied : [.. Locations(declared.ModuleLocations, target).Select(Read)];

        ModuleSource Read(string uri) => new(HostAccess.ReadSource(uri, ErrorCode.XQST0059), uri);

        static ModuleSource Source(XQueryModule module)
        {
            var uri = HostUris.Base(module.Uri);
            return new(new SourceText(module.Text, XmlSource.NameOf(uri)), uri);
        }
    }

    private ItemType ContextItemType() =>
        TypeOf(statics.ContextItemType, "the context item") is { Occurrence: Occurrence.One } type
            ? type.ItemType
            : throw ErrorCode.XPST0003.Error($"the context item is one item, and not {statics.ContextItemType}");

    private ImmutableArray<HostVariable> ResolveVariables() =>
    [
        .. declared.Variables
            .Select(variable => new HostVariable(
                HostNames.Resolve(variable.Name, declared.Prefixes, ""), TypeOf(variable.Type, $"${variable.Name}")))
            .GroupBy(variable => variable.Name, (_, versions) => versions.Last()),
    ];

    private ImmutableArray<ResolvedFunction> ResolveFunctions() =>
    [
        .. declared.Functions.Select(Resolve).GroupBy(
            function => $"{function.Declaration.Name.Expanded}#{function.Declaration.Signature.Parameters.Length}",
            (_, versions) => versions.Last()),
    ];

    private ResolvedFunction Resolve(HostFunctionDeclaration function)
    {
        var name = HostNames.Resolve(function.Name, declared.Prefixes, statics.DefaultFunctionNamespace);
        var signature = function.Implementation?.Signature ?? new FunctionType(
            [.. function.ParameterTypes.Select(type => TypeOf(type, $"a parameter of {function.Name}()"))],
            TypeOf(function.ResultType, $"the result of {function.Name}()"));
        var arity = signature.Parameters.Length;
        var isBuiltIn = FunctionLibrary.Find(name, arity) is not null
            || name.Is(Namespaces.Functions, "concat")
            || (arity == 1 && types.FindConstructor(name) is not null);
        return isBuiltIn
            ? throw ErrorCode.XQST0034.Error($"{function.Name}#{arity} is built in, and cannot be declared")
            : new(new DeclaredFunction(name, signature), function.Implementation);
    }

    private SequenceType TypeOf(string text, string subject)
    {
        try
        {
            return text switch
            {
                "item()" => ItemType.Any.One,
                "item()*" => SequenceType.Any,
                _ => types.Bind(Parser.ParseSequenceType(text)),
            };
        }
        catch (XylemException error)
        {
            // Its place is in the text of the type, and would be taken for one in the query.
            throw new XylemException(error.Code, $"in the static context's type for {subject}, {error.Message}");
        }
    }

    private XsltSettings ForStylesheet(CompileSettings compiling, ParseOptions parsing) => new()
    {
        Compiling = compiling,
        Parsing = parsing with { Access = compiling.Access },
        SortCollation = statics.DefaultSortCollation,
        StaticParameters = name => statics.StaticParameters
            .LastOrDefault(bound => ExpandedNames.Parse(bound.Name, declared.Prefixes, "", out _) == name)?.Value,
        Modules = uri => HostCode.Call(() => statics.SourceResolver?.Invoke(uri), ErrorCode.XTSE0165, "the resolver")
            ?.Value.AsNode,
        Packages = FindPackages,
    };

    private List<Node> FindPackages(string name) => HostCode.Call(
        () => statics.PackageResolver?.Invoke(name).Select(package => package.Value.AsNode).ToList() ?? [],
        ErrorCode.XTSE3000,
        "the resolver");
}

internal sealed record ResolvedFunction(DeclaredFunction Declaration, FunctionItem? Implementation);

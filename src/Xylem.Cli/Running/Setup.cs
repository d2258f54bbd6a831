using Xylem.Binding;
using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Cli.Messages;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Schema;
using Xylem.Serialization;

namespace Xylem.Cli.Running;

/// <summary>The engine's settings that the options stand for, with their catalogs and schemas loaded.</summary>
internal sealed class Setup
{
    private readonly DocumentValidation? validation;

    public Setup(Options options, Reporter reporter, CancellationToken cancellation)
    {
        UserAccess = new ResourceAccess { AllowsNetwork = options.AllowsNetwork };
        if (options.Catalogs.Count > 0)
            UserAccess = UserAccess with { Catalog = LoadCatalog(options.Catalogs) };

        var access = options.IsSandboxed
            ? UserAccess with { AllowsFiles = false, AllowsEnvironment = false }
            : UserAccess;
        var schemas = options.SchemaFiles.Count + options.Context.Count > 0 ? LoadSchemas(options) : null;
        if (options.Validation != ValidationMode.None)
            validation = ValidationOf(options, schemas);

        Parsing = options.Parsing with
        {
            Access = access,
            KeepsLocations = validation is not null,
            Cancellation = cancellation,
        };
        Compiling = StaticContextOf(options, access, schemas) with { Warn = reporter.Warn };
        Executing = options.Executing with
        {
            Parsing = Parsing,
            Collations = Compiling.Collations,
            LanguageRules = Compiling.LanguageRules,
            Cancellation = cancellation,
        };
        Serialization = SerializerPairs.Read(options.Serialization, Compiling.Namespaces);
    }

    /// <summary>For the files that the command line names, which a sandbox does not deny.</summary>
    public ResourceAccess UserAccess { get; }

    public ParseOptions Parsing { get; }

    public CompileSettings Compiling { get; }

    public ExecutionSettings Executing { get; }

    /// <summary>The parameters of -s, which override those of the query.</summary>
    public SerializationParameters Serialization { get; }

    /// <summary>True once the query is known to be one that may update its documents.</summary>
    public bool IsUpdating { get; set; }

    public Node Validate(Node document) => validation?.Validate(document, Parsing.Access) ?? document;

    private static DocumentValidation ValidationOf(Options options, SchemaSet? schemas) => new()
    {
        Schemas = schemas ?? SchemaSet.Empty,
        IsLax = options.Validation == ValidationMode.Lax,
        FollowsSchemaLocations = true,
    };

    private static CompileSettings StaticContextOf(Options options, ResourceAccess access, SchemaSet? schemas)
    {
        var settings = options.Compiling with
        {
            Access = access,
            Schemas = schemas,
            LanguageRules = new DeferredSnowball(),
            Parsing = (options.Compiling.Parsing ?? new()) with
            {
                IsContinuous = options.IsContinuous,
                IsScripting = options.IsScripting,
            },
            IsContextAStream = SequenceInputs.IsContextAStream(options),
            BaseUri = options.Query!.Uri ?? Uris.FromPath(""),
        };
        if (options.Context.Count > 0)
            settings = ContextComponents.Apply(settings, options.Context);
        foreach (var variable in options.Variables)
            settings = Declare(settings, variable);
        return settings;
    }

    // The query need not declare what -e sets. A declaration by -c comes earlier, and so wins.
    private static CompileSettings Declare(CompileSettings settings, VariableBinding variable) =>
        WrittenName.Resolve(variable.Name, settings.Namespaces) is { } name
            ? settings with { Variables = [.. settings.Variables.AsSpan(), new HostVariable(name, SequenceType.Any)] }
            : settings;

    private static string UriOf(string path) => new InputSource(SourceKind.File, path).Uri!;

    private XmlCatalog LoadCatalog(List<string> paths) => new(paths.ConvertAll(UriOf), UserAccess);

    private SchemaSet? LoadSchemas(Options options)
    {
        string[] paths = [.. options.SchemaFiles, .. ContextComponents.SchemaFiles(options.Context)];
        return paths.Length == 0
            ? null
            : SchemaSet.Empty.With(paths.Select(path => new SchemaSource(null, UriOf(path))), UserAccess);
    }
}

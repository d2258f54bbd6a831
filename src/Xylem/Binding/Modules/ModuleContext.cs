using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Schema;
using Xylem.Syntax;
using Xylem.Updates;

namespace Xylem.Binding;

/// <summary>The static context of one module. It starts as the host's, and the prolog then changes it.</summary>
internal sealed class ModuleContext(ModuleSyntax syntax, CompileSettings settings, string? baseUri)
{
    public ModuleSyntax Syntax { get; } = syntax;

    public CompileSettings Settings { get; } = settings;

    /// <summary>The name that errors give a library module.</summary>
    public string? File { get; init; }

    /// <summary>Null for a main module.</summary>
    public string? TargetNamespace => (Syntax as LibraryModuleSyntax)?.Namespace.Value;

    public string? BaseUri { get; set; } = baseUri;

    public NamespaceScope Prefixes { get; set; } = HostPrefixes(settings.Namespaces, settings.IsScripting);

    public string DefaultFunctionNamespace { get; set; } = settings.DefaultFunctionNamespace;

    public Collation DefaultCollation { get; set; } = Collation.Codepoint;

    public bool PreservesBoundarySpace { get; set; } = settings.PreservesBoundarySpace;

    public ConstructionModes Construction { get; set; } = settings.Construction;

    public RevalidationMode Revalidation { get; set; }

    public bool IsEmptyGreatest { get; set; } = settings.IsEmptyGreatest;

    public ImmutableArray<DecimalFormat> DecimalFormats { get; set; } = settings.DecimalFormats;

    public SchemaSet? Schemas { get; set; } = settings.Schemas;

    /// <summary>Each module that this one imports, and where it does so.</summary>
    public List<ModuleImport> Imports { get; } = [];

    /// <summary>The functions of a module that stands for a WSDL, already bound; null for any other module.</summary>
    public List<FunctionDeclaration>? Operations { get; init; }

    public ContextItemDeclarationSyntax? ContextItem { get; set; }

    /// <summary>The variables and functions that the module itself declares.</summary>
    public SymbolTable Declared { get; } = new();

    /// <summary>Those, with the public ones of its imports and those of the host.</summary>
    public SymbolTable Visible { get; init; } = new();

    public string? Package { get; init; }

    /// <summary>What built-in functions see. It is first asked for when the context is complete.</summary>
    public StaticEnvironment Environment => field ??= new StaticEnvironment
    {
        BaseUri = BaseUri,
        DefaultCollation = DefaultCollation,
        Namespaces = Prefixes,
        DecimalFormats = DecimalFormats,
        Schemas = Schemas,
        Functions = Visible.Functions.Count == 0
            ? []
            : [.. Visible.Functions.Where(s => s.Syntax is not { IsSequential: true }).Select(s => s.LookedUp)
                .OfType<DeclaredFunction>()],
        Construction = Construction,
        Package = Package,
        Features = Settings.Features,
        Modules = Settings.Features.HasFlag(LanguageFeatures.Modules) ? new DynamicModuleBinder(Settings) : null,
    };

    public TypeBinder Types(NamespaceScope? prefixes = null) => new(prefixes ?? Prefixes, Schemas, Settings.Features);

    public string ResolveUri(UriSyntax uri)
    {
        try
        {
            return Uris.IsAbsolute(uri.Value) ? uri.Value : Uris.Resolve(uri.Value, BaseUri);
        }
        catch (XylemException error)
        {
            throw ErrorCode.XQST0046.Error(error.Message, uri.Position);
        }
    }

    /// <summary>The collation that a clause or a declaration names, or the default one if it names none.</summary>
    public Collation FindCollation(UriSyntax? uri, ErrorCode unknown)
    {
        if (uri is null)
            return DefaultCollation;

        var absolute = ResolveUri(uri);
        return Settings.Collations?.Invoke(absolute) ?? Collation.Find(absolute)
            ?? throw unknown.Error($"there is no collation {Errors.Quote(uri.Value)}", uri.Position);
    }

    private static NamespaceScope HostPrefixes(NamespaceScope host, bool isScripting)
    {
        // Bindings() will not do, since it leaves out those that undeclare a prefix.
        Stack<NamespaceScope> bindings = [];
        for (var scope = host; scope.Outer is not null; scope = scope.Outer)
            bindings.Push(scope);

        var prefixes = isScripting ? Names.Predeclared.Declare("xqsx", Namespaces.Scripting) : Names.Predeclared;
        foreach (var binding in bindings)
            prefixes = prefixes.Declare(binding.Prefix, binding.Uri);
        return prefixes;
    }
}

internal sealed record ModuleImport(ModuleContext Module, SourcePosition Position);

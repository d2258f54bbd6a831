using Xylem.Binding;
using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.AspNetCore;

/// <summary>Compiles one file of the folder.</summary>
internal sealed class ModuleCompiler
{
    private readonly Site site;
    private readonly string name;
    private readonly string uri;
    private readonly Preparation preparation;
    private readonly CompileSettings settings;

    public ModuleCompiler(Site site, string path, SourceFiles sources)
    {
        (this.site, name, uri) = (site, site.Folder.NameOf(path), Uris.FromPath(path));
        var statics = new StaticContext(site.Options.StaticContext);
        statics.DeclareNamespace("rest", RestNames.Rest);
        statics.DeclareNamespace("http", RestNames.Http);
        statics.DeclareNamespace("output", Namespaces.Output);
        preparation = new Preparation(site.Engine, statics);
        settings = preparation.Settings(Language.XQuery, uri) with
        {
            Access = site.SourceAccess with { Observer = sources },
        };
    }

    /// <summary>Gives null for a main module, which exposes nothing.</summary>
    public ServiceModule? Compile()
    {
        var source = settings.Access.ReadSource(uri, ErrorCode.XQST0059);
        if (Parser.ParseModule(source, settings.Parsing) is not LibraryModuleSyntax { Namespace.Value: var target })
            return null;

        var loader = new ModuleLoader(settings with { Warn = Warn });
        loader.Load(target, [uri]);
        var module = loader.Modules.FindLast(module => module.TargetNamespace == target)!;
        WarnOfPrivateRoutes(module);
        return new ServiceModule(name, target, module.Prefixes, OptionsOf(module), FunctionsOf(module, target))
        {
            WebService = ServiceDeclaration.Of(module),
        };
    }

    private static Dictionary<QName, string> OptionsOf(ModuleContext module)
    {
        Dictionary<QName, string> options = [];
        foreach (var option in module.Syntax.Prolog.OfType<OptionDeclarationSyntax>())
            options[module.Prefixes.Resolve(option.Name, Namespaces.XQuery)] = option.Value;
        return options;
    }

    private static bool Updates(FunctionSymbol symbol) =>
        symbol.Function.Signature.IsUpdating || symbol.Syntax!.IsSequential;

    private static ServiceFunction Describe(
        FunctionSymbol symbol, NamespaceScope prefixes, PreparedProgram program, int index)
    {
        var (syntax, signature) = (symbol.Syntax!, symbol.Function.Signature);
        var parameters = syntax.Parameters.Zip(
            signature.Parameters, (variable, type) => new ServiceParameter(prefixes.Resolve(variable.Name), type));
        var annotations = AnnotationsOf(symbol, prefixes);
        return new(symbol.Name, [.. parameters], signature.Result, annotations, syntax.Name.Position)
        {
            Updates = Updates(symbol),
            Program = program,
            Index = index,
        };
    }

    private static List<ServiceAnnotation> AnnotationsOf(FunctionSymbol symbol, NamespaceScope prefixes) =>
    [
        .. symbol.Syntax!.Annotations.Select(annotation => new ServiceAnnotation(
            prefixes.Resolve(annotation.Name, Namespaces.XQuery),
            [.. annotation.Values.Select(v => v is NumericLiteralSyntax n ? n.Text : ((StringLiteralSyntax)v).Value)],
            annotation.Name.Position)),
    ];

    // One expression cannot both update and give a value, so each kind of function has a main module.
    private List<ServiceFunction> FunctionsOf(ModuleContext module, string target)
    {
        var kinds = module.Declared.Functions.Where(symbol => !symbol.IsPrivate).GroupBy(Updates).ToList();
        if (kinds.Count == 0)
            Prepare(target, []);

        List<ServiceFunction> functions = [];
        foreach (var symbols in kinds)
        {
            var program = Prepare(target, [.. symbols]);
            functions.AddRange(symbols.Select((symbol, index) => Describe(symbol, module.Prefixes, program, index)));
        }

        return [.. functions.OrderBy(function => function.Position.Offset)];
    }

    private PreparedProgram Prepare(string target, List<FunctionSymbol> functions) =>
        preparation.Link(QueryCompiler.Compile(new SourceText(CallingModule.Text(target, uri, functions)), settings));

    private void WarnOfPrivateRoutes(ModuleContext module)
    {
        foreach (var symbol in module.Declared.Functions.Where(symbol => symbol.IsPrivate))
        {
            if (AnnotationsOf(symbol, module.Prefixes).Exists(annotation => annotation.Name.Is(RestNames.Rest, "path")))
                Log.Warned(site.Logger, name, $"{symbol} has a path, but is private and so is not served", null);
        }
    }

    private void Warn(XylemException warning) => Log.Warned(site.Logger, name, Log.Describe(warning), null);
}

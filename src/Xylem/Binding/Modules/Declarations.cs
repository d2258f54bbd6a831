using Xylem.Plans;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Enters the names and types of variables and functions, before any expression is bound.</summary>
internal static class Declarations
{
    /// <summary>Enters what a module itself declares.</summary>
    public static void Collect(ModuleContext module)
    {
        foreach (var declaration in module.Syntax.Prolog)
        {
            switch (declaration)
            {
                case VariableDeclarationSyntax variable:
                    DeclareVariable(module, variable);
                    break;
                case FunctionDeclarationSyntax function:
                    DeclareFunction(module, function);
                    break;
                case ContextItemDeclarationSyntax contextItem:
                    DeclareContextItem(module, contextItem);
                    break;
                case OptionDeclarationSyntax option
                    when OutputDeclarations.IsOutput(option, module) && module.TargetNamespace is not null:
                    throw ErrorCode.XQST0108.Error("a library module cannot declare its output", option.Position);
            }
        }
    }

    /// <summary>Fills in what a module can see. Its own declarations and its imports hide those of the host.</summary>
    public static void Link(ModuleContext module, SymbolTable host)
    {
        AddAll(module.Visible, module.Declared);
        foreach (var import in module.Imports)
            AddPublic(module.Visible, import.Module.Declared, import.Position);
        AddAll(module.Visible, host);
    }

    /// <summary>Adds the public declarations of an imported module.</summary>
    public static void AddPublic(SymbolTable target, SymbolTable imported, SourcePosition import)
    {
        foreach (var variable in imported.Variables)
        {
            if (!variable.IsPrivate && !target.TryAdd(variable))
                throw ErrorCode.XQST0049.Error($"this imports a second variable ${variable.Name}", import);
        }

        foreach (var function in imported.Functions)
        {
            if (!function.IsPrivate && !target.TryAdd(function))
                throw ErrorCode.XQST0034.Error($"this imports a second function {function}", import);
        }
    }

    private static void AddAll(SymbolTable target, SymbolTable source)
    {
        foreach (var variable in source.Variables)
            target.TryAdd(variable);
        foreach (var function in source.Functions)
            target.TryAdd(function);
    }

    private static void DeclareVariable(ModuleContext module, VariableDeclarationSyntax syntax)
    {
        var written = syntax.Variable.Name;
        var isPrivate = Annotations.ArePrivate(syntax.Annotations, module.Prefixes, ErrorCode.XQST0116);
        if (syntax.Annotations.Count > 0 && CategoryOf(module, syntax.Annotations, ErrorCode.XUST0032) is { } category)
            throw ErrorCode.XUST0032.Error($"a variable cannot be %{category.Name}", category.Name.Position);

        var name = module.Prefixes.Resolve(written);
        RequireTargetNamespace(module, name, written);
        var type = module.Types().Bind(syntax.Variable.Type);
        if (!module.Declared.TryAdd(new GlobalSymbol(name, type, isPrivate, syntax)))
            throw ErrorCode.XQST0049.Error($"the variable ${written} is declared twice", written.Position);
    }

    private static void DeclareFunction(ModuleContext module, FunctionDeclarationSyntax syntax)
    {
        var at = syntax.Name.Position;
        var isPrivate = Annotations.ArePrivate(syntax.Annotations, module.Prefixes, ErrorCode.XQST0106);
        var name = module.Prefixes.Resolve(syntax.Name, module.DefaultFunctionNamespace);
        if (name.NamespaceUri.Length == 0)
            throw ErrorCode.XQST0060.Error($"a function must be in a namespace; try local:{name.LocalName}", at);
        if (Names.IsReserved(name.NamespaceUri))
        {
            throw ErrorCode.XQST0045.Error(
                $"no function can be declared in the namespace {name.NamespaceUri}; try local:{name.LocalName}", at);
        }

        RequireTargetNamespace(module, name, syntax.Name);
        var types = module.Types();
        var signature = types.BindSignature(syntax.Parameters, syntax.ReturnType);
        if (syntax.Annotations.Count > 0 && CategoryOf(module, syntax.Annotations, ErrorCode.XUST0033) is { } category)
        {
            // In a script an updating function can give a value too.
            signature = syntax.IsSequential
                ? throw ErrorCode.XUST0033.Error("the function is already sequential", category.Name.Position)
                : UpdateAnnotations.Apply(category, signature, module.Settings.IsScripting ? null : syntax.ReturnType);
        }

        var function = new DeclaredFunction(name, signature);
        if (syntax.Parameters.Count == 1 && types.FindConstructor(name) is not null)
            throw ErrorCode.XQST0034.Error($"{syntax.Name}#1 is the constructor function of an imported type", at);
        var symbol = new FunctionSymbol(function, isPrivate, syntax);
        if (!module.Declared.TryAdd(symbol))
            throw ErrorCode.XQST0034.Error($"the function {symbol} is declared twice", at);
    }

    private static AnnotationSyntax? CategoryOf(
        ModuleContext module, IReadOnlyList<AnnotationSyntax> annotations, ErrorCode twice) =>
        UpdateAnnotations.Find(annotations, module.Prefixes, module.Settings.Features, twice);

    private static void DeclareContextItem(ModuleContext module, ContextItemDeclarationSyntax syntax)
    {
        if (module.ContextItem is not null)
            throw ErrorCode.XQST0099.Error("the context item is declared twice", syntax.Position);
        if (module.TargetNamespace is not null && syntax.Value is not null)
            throw ErrorCode.XQST0113.Error("a library module cannot give the context item a value", syntax.Position);
        module.ContextItem = syntax;
    }

    private static void RequireTargetNamespace(ModuleContext module, QName name, Name written)
    {
        if (module.TargetNamespace is { } target && name.NamespaceUri != target)
            throw ErrorCode.XQST0048.Error($"{written} is not in its module's namespace {target}", written.Position);
    }
}

using Xylem.Model;
using Xylem.Plans;
using Xylem.Serialization;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Binds the initializers and function bodies of a set of loaded modules into one plan.</summary>
internal sealed class ProgramBinder
{
    private readonly List<ModuleContext> modules;
    private readonly ErrorCode wrongExternalValue;
    private readonly SymbolTable host = new();
    private readonly List<ItemType> contextItemTypes;
    private readonly GlobalVariable contextItem;

    /// <param name="settings">The host's static context.</param>
    /// <param name="modules">The modules, each after those that it imports if possible.</param>
    /// <param name="wrongExternalValue">The error for a supplied value that does not have the declared type.</param>
    public ProgramBinder(CompileSettings settings, List<ModuleContext> modules, ErrorCode wrongExternalValue)
    {
        this.modules = modules;
        this.wrongExternalValue = wrongExternalValue;
        foreach (var variable in settings.Variables)
            host.TryAdd(new GlobalSymbol(variable.Name, variable.Type, IsPrivate: false, null));
        foreach (var function in settings.Functions)
            host.TryAdd(new FunctionSymbol(function, IsPrivate: false, null));

        contextItemTypes = [settings.ContextItemType];
        foreach (var module in modules)
        {
            Declarations.Link(module, host);
            if (module.ContextItem?.Type is { } type)
                contextItemTypes.Add(module.Types().Bind(type));
        }

        contextItem = new GlobalVariable(
            null, new(NarrowestContextItemType(), settings.IsContextAStream ? Occurrence.ZeroOrMore : Occurrence.One));
    }

    public Scope TopScope(ModuleContext module) => new(module.Prefixes, new InitialFocus(contextItem));

    /// <summary>Binds the body last, when the types of the global variables are known.</summary>
    public QueryPlan Bind(
        ModuleContext main, Func<ExpressionBinder, Plan> bindBody, SerializationParameters serialization)
    {
        List<GlobalDeclaration> globals = [];
        foreach (var variable in host.Variables)
            globals.Add(variable.Define(External(variable, null, default)));
        foreach (var module in modules)
            BindVariables(module, globals);

        List<FunctionDeclaration> functions = [];
        foreach (var function in host.Functions)
            functions.Add(FunctionBinder.BindExternal(function.Function, default));
        foreach (var module in modules)
            BindFunctions(module, functions);

        var binder = new ExpressionBinder(main);
        var plan = new QueryPlan(
            [BindContextItem(binder), .. globals], [.. functions], bindBody(binder), serialization);
        return main.Settings.IsScripting ? ScriptAssembler.Assemble(plan) : plan;
    }

    private ItemType NarrowestContextItemType()
    {
        var narrowest = ItemType.Any;
        foreach (var type in contextItemTypes)
            narrowest = narrowest.IsSubtypeOf(type) ? narrowest : type;
        return narrowest;
    }

    private GlobalDeclaration BindContextItem(ExpressionBinder main)
    {
        var syntax = main.Module.ContextItem;
        var value = syntax?.Value is { } initializer
            ? main.BindSimple(initializer, TopScope(main.Module))
            : new Fail(ErrorCode.XPDY0002, "there is no context item");
        if (syntax is not { IsExternal: false })
            value = new ExternalValue(null, contextItem.Type, value) { Position = syntax?.Position ?? default };
        foreach (var type in contextItemTypes)
            value = Check.Of(value, contextItem.Type with { ItemType = type }, "the context item", wrongExternalValue);
        return new GlobalDeclaration(contextItem, value);
    }

    private void BindVariables(ModuleContext module, List<GlobalDeclaration> globals)
    {
        foreach (var variable in module.Declared.Variables)
            globals.Add(variable.Define(BindValue(module, variable, variable.Syntax!), module.Settings.IsScripting));
    }

    private Plan BindValue(ModuleContext module, GlobalSymbol variable, VariableDeclarationSyntax syntax)
    {
        var value = syntax.Value is null ? null : Check.Of(
            new ExpressionBinder(module).BindSimple(syntax.Value, TopScope(module) with { Initializing = variable }),
            variable.DeclaredType,
            Role(variable));
        return syntax.IsExternal ? External(variable, value, syntax.Variable.Name.Position) : value!;
    }

    private Plan External(GlobalSymbol variable, Plan? defaultValue, SourcePosition at)
    {
        defaultValue ??= new Fail(ErrorCode.XPDY0002, $"no value is given for ${variable.Name}") { Position = at };
        var hostType = host.FindVariable(variable.Name)?.DeclaredType;
        var type = variable.Syntax?.Variable.Type is null ? hostType ?? variable.DeclaredType : variable.DeclaredType;
        var isEndless = variable.Syntax?.Variable.Type?.Occurrence == OccurrenceSyntax.Endless;
        var value = new ExternalValue(variable.Name, type, defaultValue) { Position = at, IsEndless = isEndless };
        return Check.Of(value, variable.DeclaredType, Role(variable), wrongExternalValue);
    }

    private static void BindFunctions(ModuleContext module, List<FunctionDeclaration> functions)
    {
        if (module.Operations is { } operations)
        {
            functions.AddRange(operations);
            return;
        }

        var binder = new ExpressionBinder(module);
        foreach (var symbol in module.Declared.Functions)
            functions.Add(binder.Functions.BindDeclaration(symbol.Function, symbol.Syntax!));
    }

    private static string Role(GlobalSymbol variable) => $"the value of ${variable.Name}";
}

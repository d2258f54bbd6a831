using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>Compiles the declarations of a package: first all that can be named, then their bodies.</summary>
internal sealed class PackageCompiler(Package source, XsltSettings settings, ProgramBuilder program)
{
    private readonly Queue<Action> bodies = [];
    private readonly Dictionary<Type, object> parts = [];

    public Package Source => source;

    public XsltSettings Settings => settings;

    public ProgramBuilder Program => program;

    public StaticContexts Contexts { get; } = new(settings.Compiling);

    /// <summary>All templates, in the order of the declarations.</summary>
    public List<Template> Templates { get; } = [];

    public Dictionary<QName, Template> NamedTemplates { get; } = [];

    /// <summary>
    /// The scope of global variables, whose focus is the global context item in the top-level package.
    /// </summary>
    public XslScope GlobalScope =>
        XslScope.Top(this, IsLibrary ? AbsentFocus.Instance : new InitialFocus(program.ContextItem));

    public IReadOnlyList<UsedPackage> Used { get; init; } = [];

    /// <summary>True for any package but the top-level one.</summary>
    public bool IsLibrary { get; init; }

    public ComponentTable Components => field ??= new(this);

    /// <summary>True for the package, without declarations, in which static expressions are compiled.</summary>
    public bool IsStatic { get; private init; }

    public static PackageCompiler ForStaticExpressions(XslElement root, XsltSettings settings) => new(
        new Package(root, [], new Dictionary<XslElement, Sequence>()),
        settings with { Compiling = settings.Compiling with { Schemas = null, DecimalFormats = [] } },
        new ProgramBuilder())
    { IsStatic = true };

    /// <summary>
    /// Of the declarations that have one key, the one of the highest precedence; two such are an error.
    /// </summary>
    public static IEnumerable<Declaration> Winners(
        IEnumerable<Declaration> declarations, Func<XslElement, string> key, ErrorCode duplicate) =>
        declarations.GroupBy(declaration => key(declaration.Element)).Select(group =>
            group.ToList() is [.., var other, var last] && other.Precedence == last.Precedence
                ? throw last.Element.Error(duplicate, $"{last.Element.Required("name").Token} is declared twice")
                : group.Last());

    /// <summary>The package's one object of a type, such as its keys, which is made on first use.</summary>
    public T Part<T>(Func<PackageCompiler, T> create)
        where T : class => (T)(parts.GetValueOrDefault(typeof(T)) ?? (parts[typeof(T)] = create(this)));

    /// <summary>Has some compiling done once everything is declared.</summary>
    public void Later(Action compile) => bodies.Enqueue(compile);

    /// <summary>Makes all that can be named known. The packages that this one uses have been declared.</summary>
    public void Declare()
    {
        ConstructorInstructions.Prepare(this);
        DeclareFunctions();
        DeclareVariables();
        ModeReferences.Check(this);
        DeclareTemplates();
        Accept();
        RuleInstructions.Declare(this);
        ResultInstructions.Declare(this);
        foreach (var template in Templates)
            Later(() => program.Functions.Add(template.Compile(this)));
    }

    /// <summary>Does what was left for later, and tells whether there was anything.</summary>
    public bool CompileBodies()
    {
        var hadWork = bodies.Count > 0;
        while (bodies.TryDequeue(out var compile))
            compile();
        return hadWork;
    }

    private static string NameKey(XslElement element) => Variables.NameOf(element).Expanded;

    private void Accept()
    {
        foreach (var component in Components.Accepted)
        {
            _ = component.Id.Kind switch
            {
                "template" => NamedTemplates.TryAdd(component.Id.Name, component.Template),
                "function" => Contexts.Symbols.TryAdd(new FunctionSymbol(component.Function, IsPrivate: false, null)),
                "variable" => Contexts.Symbols.TryAdd(component.Variable),
                "attribute-set" => AttributeSets.Of(this).Functions.TryAdd(component.Id.Name, component.Function),
                _ => false,
            };
        }

        foreach (var function in Components.All.Where(each => each is { Id.Kind: "function", IsAbstract: true }))
            Contexts.Symbols.FindFunction(function.Id.Name, function.Id.Arity)!.LookedUp = null;
        foreach (var each in Components.Overrides.Values)
            each.Prepare();
    }

    private void DeclareFunctions()
    {
        static string Key(XslElement element) => $"{NameKey(element)}#{element.ChildrenOfKind("param").Count()}";
        foreach (var (element, _, _) in Winners(source.OfKind("function"), Key, ErrorCode.XTSE0770))
        {
            var function = StylesheetFunctions.Declare(element, this);
            Contexts.Symbols.TryAdd(new FunctionSymbol(function, IsPrivate: false, null));
            Later(() => program.Functions.Add(StylesheetFunctions.Compile(function, element, this)));
        }

        foreach (var function in settings.Compiling.Functions)
        {
            if (Contexts.Symbols.TryAdd(new FunctionSymbol(function, IsPrivate: false, null))
                && !program.Functions.Exists(known => known.Function == function))
            {
                program.Functions.Add(FunctionBinder.BindExternal(function, default));
            }
        }
    }

    private void DeclareVariables()
    {
        var declarations = source.Declarations.Where(each => each.Element.Kind is "variable" or "param");
        foreach (var (element, _, _) in Winners(declarations, NameKey, ErrorCode.XTSE0630))
        {
            var type = GlobalScope.Type(element["as"]) ?? SequenceType.Any;
            var symbol = new GlobalSymbol(Variables.NameOf(element), type, IsPrivate: false, null);
            Contexts.Symbols.TryAdd(symbol);
            Later(() => program.Globals.Add(symbol.Define(GlobalValue(element, symbol))));
        }
    }

    private Plan GlobalValue(XslElement element, GlobalSymbol symbol)
    {
        var scope = GlobalScope with { XPath = GlobalScope.XPath with { Initializing = symbol } };
        if (source.StaticValues.TryGetValue(element, out var value))
            return new Constant(value);

        return Component.Unimplemented(element) ?? (Components.Overrides.TryGetValue(element, out var overriding)
            ? overriding.WithOriginal(scope, inner => Value(element, symbol, inner))
            : Value(element, symbol, scope));
    }

    private static Plan Value(XslElement element, GlobalSymbol symbol, XslScope scope)
    {
        if (element.Kind == "variable")
            return Variables.Value(element, scope);

        var missing = element.Flag("required") ? ErrorCode.XTDE0050 : ErrorCode.XTDE0700;
        var external = new ExternalValue(symbol.Name, symbol.DeclaredType, Variables.Default(element, scope, missing));
        return Variables.Supplied(external.At(element.Position), element, scope);
    }

    private void DeclareTemplates()
    {
        Templates.AddRange(source.OfKind("template").Select(declaration => new Template(declaration)));
        var named = Templates.Where(template => template.Name is not null).ToDictionary(each => each.Element);
        foreach (var winner in Winners(named.Values.Select(each => each.Declaration), NameKey, ErrorCode.XTSE0660))
        {
            var template = named[winner.Element];

            // To override a template by its name leaves its rule as it is.
            if (IsLibrary && template.Element["match"] is not null)
            {
                template = new Template(winner);
                Later(() => program.Functions.Add(template.Compile(this)));
            }

            NamedTemplates.Add(template.Name!, template);
        }
    }
}

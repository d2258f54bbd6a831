using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Optimizer;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Syntax;

namespace Xylem.Xslt;

/// <summary>
/// The target expressions of xsl:evaluate that an execution has compiled. Each is a function of the focus and the
/// variables that runs in that same execution, and so has its documents and its resource policy.
/// </summary>
internal sealed class TargetExpressions(Execution execution)
{
    private const int Capacity = 4096;

    private readonly Dictionary<Key, FunctionItem> known = [];

    [Function(
        "xsl:evaluate($xpath as xs:string, $item as item()?, $namespaces as node()?, $base-uri as xs:string?, "
            + "$schema-aware as xs:string?, $parameters as map(*), $overriding as map(*)?) as item()*",
        Traits = FunctionTraits.HasEffects)]
    public static Sequence Evaluate(
        Execution execution, StaticEnvironment environment, string xpath, Item item, Node? namespaces, string? baseUri,
        string? schemaAware, MapItem parameters, MapItem? overriding)
    {
        var isSchemaAware = XslAttribute.BooleanOf(schemaAware ?? "no") ?? throw ErrorCode.XTDE0030.Error(
            $"the attribute schema-aware must be yes or no, not {Errors.Quote(schemaAware)}");
        var context = environment with
        {
            Namespaces = namespaces?.Scope ?? environment.Namespaces,
            BaseUri = baseUri is null ? environment.BaseUri : Uris.Resolve(baseUri, environment.BaseUri),
            Schemas = isSchemaAware ? environment.Schemas : null,
        };
        var variables = parameters.Entries.Concat(overriding?.Entries ?? []).ToList();
        var function = execution.Service(static owner => new TargetExpressions(owner))
            .Find(xpath, context, variables.ConvertAll(variable => variable.Key.AsQName));
        var one = item.IsAbsent ? item : Item.Integer(1);
        return function.Invoke([item, one, one, .. variables.Select(variable => variable.Value)]);
    }

    // Of two variables with one name the later hides the earlier.
    private static InlineFunction Bind(string xpath, StaticEnvironment context, List<QName> names)
    {
        Variable item = new(null, ItemType.Any.ZeroOrOne);
        Variable position = new(null, ItemType.Integer.ZeroOrOne), size = new(null, ItemType.Integer.ZeroOrOne);
        var variables = names.ConvertAll(name => new Variable(name, SequenceType.Any));
        var scope = variables.Aggregate(
            new Scope(context.Namespaces, new OptionalFocus(item, position, size)), (outer, each) => outer.With(each));
        var syntax = Parser.ParseXPath(new SourceText(xpath, null, keepsLineEnds: true), null);
        var body = new ExpressionBinder(ModuleFor(context)).Bind(syntax, scope);
        Variable[] all = [item, position, size, .. variables];
        return new(null, new FunctionType([.. all.Select(each => each.Type)], SequenceType.Any), [.. all], body);
    }

    // Hoisting is left out, since a running program can get no further global variables.
    private static Plan Rewritten(Plan function)
    {
        var plan = new QueryPlan([], [], function, SerializationParameters.None);
        return new Rewriter(plan, new FactFinder(plan)).Map(function);
    }

    // The settings that modules are loaded with are not known here, so none can be loaded.
    private static ModuleContext ModuleFor(StaticEnvironment context)
    {
        var settings = new CompileSettings
        {
            Language = Language.XPath,
            Features = context.Features & ~LanguageFeatures.Modules,
        };
        var module = new ModuleContext(StaticContexts.NoProlog, settings, context.BaseUri)
        {
            Prefixes = context.Namespaces,
            DefaultCollation = context.DefaultCollation,
            DecimalFormats = context.DecimalFormats,
            Schemas = context.Schemas,
        };
        foreach (var function in context.Functions)
            module.Visible.TryAdd(new FunctionSymbol(function, IsPrivate: false, null));
        return module;
    }

    private FunctionItem Find(string xpath, StaticEnvironment context, List<QName> names)
    {
        var key = new Key(xpath, context, string.Join(' ', names.Select(name => name.Expanded)));
        if (known.Count >= Capacity)
            known.Clear();
        return known.TryGetValue(key, out var found) ? found : known[key] = Compile(xpath, context, names);
    }

    private FunctionItem Compile(string xpath, StaticEnvironment context, List<QName> names)
    {
        try
        {
            var routine = execution.Linker.Link(Rewritten(Bind(xpath, context, names)));
            return routine.Call(new Frame(routine.NewSlots(), execution)).Single.AsFunction;
        }
        catch (XylemException error) when (error.Code.LocalName is [_, _, 'S', 'T', ..])
        {
            throw ErrorCode.XTDE3160.Error(
                $"the expression {Errors.Quote(xpath)} has the error {error.Code.LocalName}: {error.Message}");
        }
    }

    private sealed record Key(string XPath, StaticEnvironment Context, string Variables);
}

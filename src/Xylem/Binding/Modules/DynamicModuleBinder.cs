using Xylem.Model;
using Xylem.Plans;
using Xylem.Serialization;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Binds the modules that fn:load-xquery-module asks for, as if an empty main module imported them.</summary>
internal sealed class DynamicModuleBinder(CompileSettings host) : IModuleBinder
{
    private const int DeepestLoading = 200;

    public QueryPlan Bind(string targetNamespace, IReadOnlyList<string> locations)
    {
        if (host.LoadingDepth >= DeepestLoading)
            throw ErrorCode.XPDY0130.Error($"modules load one another more than {DeepestLoading} levels deep");

        try
        {
            return BindModules(targetNamespace, locations);
        }
        catch (XylemException error)
        {
            // A failed import within the module has a place there.
            var isMissing = error.Is(ErrorCode.XQST0059) && error.Location is null or { Line: 0 };
            throw isMissing
                ? ErrorCode.FOQM0002.Error(error.Message)
                : ErrorCode.FOQM0003.Error(
                    $"the module has the error {error.Code.LocalName}: {error.Message}", error.Location);
        }
    }

    private QueryPlan BindModules(string targetNamespace, IReadOnlyList<string> locations)
    {
        var settings = host with
        {
            Language = Language.XQuery,
            IsXPath10Compatible = false,
            ContextItemType = ItemType.Any,
            Variables = [],
            Parsing = host.Parsing is null ? null : host.Parsing with { IsScripting = false },
            Recover = null,
            LoadingDepth = host.LoadingDepth + 1,
        };
        var loader = new ModuleLoader(settings);
        loader.Load(targetNamespace, locations);
        var exported = new SymbolTable();
        foreach (var module in loader.Require(targetNamespace, default))
            Declarations.AddPublic(exported, module.Declared, default);

        var main = loader.Complete(new MainModuleSyntax(null, [], new SequenceSyntax([], default)));
        var program = new ProgramBinder(settings, loader.Modules, ErrorCode.FOQM0005);
        return program.Bind(main, _ => Describe(exported), SerializationParameters.None);
    }

    private static MapConstructor Describe(SymbolTable exported) => new(
        [Constant.Of("variables"), Constant.Of("functions")],
        [
            Map(exported.Variables, symbol => Item.QName(symbol.Name), symbol => new GlobalReference(symbol.Variable)),
            Map([.. exported.Functions.GroupBy(symbol => symbol.Name)], group => Item.QName(group.Key), ByArity),
        ]);

    private static Plan ByArity(IEnumerable<FunctionSymbol> overloads) => Map(
        [.. overloads],
        symbol => Item.Integer(symbol.Arity),
        symbol => CallTarget.Of(symbol.Function, default).Reference());

    private static MapConstructor Map<T>(List<T> entries, Func<T, Item> key, Func<T, Plan> value) =>
        new([.. entries.Select(entry => new Constant(key(entry)))], [.. entries.Select(value)]);
}

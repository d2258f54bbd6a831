using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>Loads a library module while a query runs. The module has an execution of its own.</summary>
internal static class ModuleFunctions
{
    private const double LatestVersion = 3.1;

    [Function("fn:load-xquery-module($module-uri as xs:string) as map(*)", Traits = FunctionTraits.HasEffects)]
    [Function(
        "fn:load-xquery-module($module-uri as xs:string, $options as map(*)) as map(*)",
        Traits = FunctionTraits.HasEffects)]
    public static Sequence Load(Execution execution, StaticEnvironment environment, string uri, MapItem? map = null)
    {
        if (uri.Length == 0)
            throw ErrorCode.FOQM0001.Error("the namespace of a module cannot be empty");

        var options = new Options(map, "load-xquery-module()");
        var byName = new MapType(new AtomicItemType(BuiltInTypes.QName), SequenceType.Any).One;
        var variables = options.Get("variables", byName)?.Single.AsMap ?? MapItem.Empty;
        var contextItem = options.Get("context-item", ItemType.Any.ZeroOrOne) ?? Sequence.Empty;
        var hints = options.Get("location-hints", ItemType.String.ZeroOrMore) ?? Sequence.Empty;

        // No vendor option is recognized, but the entry must have its type.
        options.Get("vendor-options", byName);
        if (options.Get("xquery-version", ItemType.Decimal.One) is { } version
            && Numbers.ToDouble(version.Single) > LatestVersion)
        {
            throw ErrorCode.FOQM0006.Error($"XQuery version {version.Single.StringValue} is not supported");
        }

        execution.Observer?.OnUnmonitorable("fn:load-xquery-module");
        List<string> locations = [.. hints.ToArray().Select(hint => Uris.Resolve(hint.AsString, environment.BaseUri))];
        var module = execution.Service(_ => new LoadedModules()).Find(uri, locations, environment.Modules);
        return variables.Count == 0 && contextItem.IsEmpty
            ? module.PlainResult ??= Run(module.Executable, execution, variables, contextItem)
            : Run(module.Executable, execution, variables, contextItem);
    }

    private static Sequence Run(Executable module, Execution caller, MapItem variables, Sequence contextItem)
    {
        return module.Evaluate(caller.Settings with { Variables = Supply, Streams = null });

        Sequence? Supply(QName? name, SequenceType declared)
        {
            if (name is null)
                return contextItem.IsEmpty ? default(Sequence?) : contextItem;
            return variables.TryGet(Item.QName(name), out var value) ? value : default(Sequence?);
        }
    }

    private sealed class LoadedModule(Executable executable)
    {
        public Executable Executable { get; } = executable;

        /// <summary>The result when nothing is supplied, kept so that its nodes are the same at each call.</summary>
        public Sequence? PlainResult { get; set; }
    }

    /// <summary>The modules that one execution has compiled.</summary>
    private sealed class LoadedModules
    {
        private readonly Dictionary<string, LoadedModule> byRequest = [];

        public LoadedModule Find(string uri, List<string> locations, IModuleBinder? binder)
        {
            var request = string.Join('\0', [uri, .. locations]);
            if (!byRequest.TryGetValue(request, out var module))
                byRequest[request] = module = new LoadedModule(new Executable(Bind(uri, locations, binder)));
            return module;
        }

        private static QueryPlan Bind(string uri, List<string> locations, IModuleBinder? binder) =>
            binder?.Bind(uri, locations) ?? throw ErrorCode.FOQM0006.Error("this query cannot load modules");
    }
}

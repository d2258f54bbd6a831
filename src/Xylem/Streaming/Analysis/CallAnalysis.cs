using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>
/// Follows nodes into declared functions. A recursive one is given the whole subtrees of its arguments.
/// </summary>
internal sealed class CallAnalysis(PathAnalysis analysis, QueryPlan plan)
{
    private readonly Dictionary<DeclaredFunction, FunctionDeclaration> declarations =
        plan.Functions.ToDictionary(declaration => declaration.Function);

    private readonly Dictionary<DeclaredFunction, Reach> resultsForNoNodes = [];

    // The functions that are being analysed, with what their recursive calls are assumed to take and to give.
    private readonly Dictionary<DeclaredFunction, Reach?> active = [];

    public Reach Apply(DeclaredCall call)
    {
        Reach[] arguments =
            [.. call.Arguments.Select(argument => analysis.Demands.Held(analysis.Visit(argument), "in an argument"))];
        var all = arguments.Aggregate(Reach.Nothing, (union, argument) => union.Union(argument));
        if (active.TryGetValue(call.Function, out var assumed))
            return Recur(call.Function, all, assumed);
        if (!all.HasNodes && resultsForNoNodes.TryGetValue(call.Function, out var known))
            return known;

        active.Add(call.Function, null);
        var result = Enter(call.Function, index => arguments[index]);
        active.Remove(call.Function);
        if (!all.HasNodes)
            resultsForNoNodes[call.Function] = result;
        return result;
    }

    private Reach Recur(DeclaredFunction function, Reach arguments, Reach? assumed)
    {
        if (assumed is not null && PathNavigation.AsInteriors(arguments).IsWithin(assumed))
            return assumed;

        var wider = PathNavigation.WithInteriors(analysis.Demands.Subtrees(arguments)).Union(assumed ?? Reach.Nothing);
        active[function] = wider;
        var result = PathNavigation.AsInteriors(Enter(function, _ => wider));
        if (!result.IsWithin(wider) || !ReferenceEquals(active[function], wider))
            analysis.Demands.PreventProjection("recurs on nodes outside those that it is given");
        return wider;
    }

    private Reach Enter(DeclaredFunction function, Func<int, Reach> argument)
    {
        var declaration = declarations[function];
        for (var i = 0; i < declaration.Parameters.Length; i++)
            analysis.Bind(declaration.Parameters[i], argument(i));
        return analysis.Visit(declaration.Body);
    }
}

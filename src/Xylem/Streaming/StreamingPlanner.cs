using Xylem.Optimizer;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Wsdl;

namespace Xylem.Streaming;

/// <summary>
/// Decides how much of its documents a query needs in memory, and rewrites it to stream one if it can.
/// </summary>
/// <param name="query">The optimized plan.</param>
/// <param name="copiesResults">False if the host can navigate from the nodes of the result.</param>
internal sealed class StreamingPlanner(QueryPlan query, bool copiesResults)
{
    private const int MostSourcesTried = 8;

    /// <param name="mayStreamContext">True if the context item is a document that has yet to be read.</param>
    public Strategy Plan(bool mayStreamContext) => Choose(Sources(mayStreamContext)) with
    {
        ProjectsContext = mayStreamContext,
    };

    private Strategy Choose(List<Plan> sources)
    {
        if (query.Body is ApplyUpdates)
            return new Strategy(query) { Obstacle = new(query.Body, "is an update") };
        if (ScriptPlan.IsIn(query))
            return new Strategy(query) { Obstacle = new(query.Body, "is a script") };
        if (Pipelines.HasStreams(query))
            return new Strategy(query);
        if (sources.Count == 0 && !PlanChildren.Contains(query, IsCollection))
            return new Strategy(query);
        if (PlanChildren.Contains(query, plan => plan is SoapCall))
            return new Strategy(query) { Obstacle = new(query.Body, "calls a web service") };

        var analysis = new PathAnalysis(query, copiesResults);
        if (analysis.Demands.AgainstProjection is { } opaque)
            return new Strategy(query) { Obstacle = opaque };

        Obstacle? first = null;
        foreach (var source in sources.Take(MostSourcesTried))
        {
            var attempt = Stream(source);
            if (attempt.Obstacle is null)
                return attempt;
            first ??= attempt.Obstacle;
        }

        return new Strategy(query) { Loaded = new Projection(analysis.LoadedRoots), Obstacle = first };
    }

    private static bool IsCollection(Plan plan) => plan is BuiltInCall call && call.Is("collection");

    private static bool IsSameSource(Plan source, Plan other) => ReferenceEquals(source, other)
        || (source is BuiltInCall { Arguments: [Constant { Value.Single.Reference: string uri }] } call
            && other is BuiltInCall { Arguments: [Constant { Value.Single.Reference: string otherUri }] } otherCall
            && otherCall.Is("doc") && uri == otherUri && call.Environment.BaseUri == otherCall.Environment.BaseUri);

    private List<Plan> Sources(bool mayStreamContext)
    {
        List<Plan> sources = [];
        var context = query.Globals[0];
        foreach (var plan in PlanChildren.Within(query))
        {
            if (plan is BuiltInCall call && call.Is("doc") && !sources.Exists(known => IsSameSource(known, call)))
                sources.Add(call);
            else if (mayStreamContext && plan is GlobalReference reference && reference.Variable == context.Variable
                && sources is not [GlobalReference, ..])
                sources.Insert(0, reference);
        }

        return sources;
    }

    private Strategy Stream(Plan source)
    {
        var facts = new FactFinder(query);
        if (facts.Of(source) is not { FreeVariables: [], IsPure: true })
            return Refuse(new Obstacle(source, "may name another document each time"));

        var (plan, global) = WithSourceInGlobal(source);
        var document = new Variable(null, global.Type);
        var inliner = new SourceInliner(plan, global, document);
        var inlined = WithoutIdleJoins(inliner.Body());
        var streamer = new NodeStreamer(facts, document, isDocument: true);
        if (inliner.Obstacle is not null || streamer.Rewrite(inlined) is not { } body)
            return Refuse((inliner.Obstacle ?? streamer.Obstacle)!);

        body = new Let(document, new GlobalReference(global), GroupFolder.Apply(body, facts), IsLazy: true);
        return Check(plan with { Body = new FinishStream(body) { Position = query.Body.Position } }, source);
    }

    // A join in a function that is called once has nothing to remember, and would hide a path from the streamer.
    private static Plan WithoutIdleJoins(Plan body)
    {
        while (PlanUse.Find(body, plan => plan is IRemembers).Find(use => !use.IsRepeated)?.Plan is IRemembers idle)
            body = new PlanReplacer(plan => ReferenceEquals(plan, idle) ? idle.Plain : null).Map(body);
        return body;
    }

    private (QueryPlan Plan, GlobalVariable Source) WithSourceInGlobal(Plan source)
    {
        if (source is GlobalReference { Variable: var context })
        {
            var value = new StreamedSource(query.Globals[0].Value);
            return (query with { Globals = query.Globals.SetItem(0, new(context, value)) }, context);
        }

        var global = new GlobalVariable(null, source.Type);
        var plan = new PlanReplacer(
            part => IsSameSource(source, part) ? new GlobalReference(global) { Position = part.Position } : null)
            .Map(query);
        var opening = new StreamedSource(source) { Position = source.Position, IsCall = true };
        return (plan with { Globals = plan.Globals.Add(new(global, opening)) }, global);
    }

    private Strategy Check(QueryPlan rewritten, Plan source)
    {
        var analysis = new PathAnalysis(rewritten, copiesResults);
        return (analysis.Demands.AgainstProjection ?? analysis.Demands.AgainstStreaming) is { } obstacle
            ? Refuse(obstacle)
            : new Strategy(rewritten)
            {
                Source = source,
                Loaded = new Projection(analysis.LoadedRoots),
                Streamed = new Projection(analysis.Demands.Streamed is { } root ? [root] : [], IsSliced: true),
            };
    }

    private Strategy Refuse(Obstacle obstacle) => new(query) { Obstacle = obstacle };
}

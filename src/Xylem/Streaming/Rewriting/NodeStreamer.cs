using Xylem.Model;
using Xylem.Optimizer;
using Xylem.Plans;

namespace Xylem.Streaming;

/// <summary>
/// Rewrites the scope of a variable so that it reads the variable's node once, a part at a time. That takes either one
/// path into the node, or several that all end in aggregates. Whether the rest of the scope is content with parts is
/// for the <see cref="PathAnalysis"/> to say.
/// </summary>
internal sealed class NodeStreamer(FactFinder facts, Variable node, bool isDocument, int depth = 0)
{
    private const int DeepestLoop = 8;

    private readonly DownwardPath paths = new(facts, node, isDocument);

    /// <summary>Why <see cref="Rewrite"/> has given null.</summary>
    public Obstacle? Obstacle { get; private set; }

    public Plan? Rewrite(Plan scope)
    {
        scope = new PathInliner(facts, paths).Map(scope);
        var uses = PlanUse.Find(scope, paths.Consumes);
        if (uses.Find(use => use.IsRepeated) is { } repeated)
            return Refuse(repeated, "reads the document in a loop, a try or a function item");

        return uses switch
        {
            [] => isDocument ? scope : null,
            [var only] => Scan(scope, only),
            _ => Fold(scope, uses),
        };
    }

    private static Plan Replace(Plan scope, Plan old, Plan replacement) =>
        new PlanReplacer(plan => ReferenceEquals(plan, old) ? replacement : null).Map(scope);

    private Plan? Refuse(PlanUse use, string reason)
    {
        Obstacle = new Obstacle(use.Plan, reason);
        return null;
    }

    private Plan Scan(Plan scope, PlanUse use)
    {
        var part = new Variable(null, node.Type);
        var loop = use.Parent?.Plan is For around && ReferenceEquals(around.Input, use.Plan) ? around : null;
        var body = loop is null || depth == DeepestLoop || facts.Of(loop.Body).Uses(loop.Focus.Size)
            ? null
            : new NodeStreamer(facts, loop.Focus.Item, isDocument: false, depth + 1).Rewrite(loop.Body);
        var scan = new StreamedPath(new VariableReference(node), part, InPart(use.Plan, part), body is not null)
        {
            Position = use.Plan.Position,
        };
        return body is null
            ? Replace(scope, use.Plan, scan)
            : Replace(scope, loop!, loop! with { Input = scan, Body = body });
    }

    private Plan? Fold(Plan scope, List<PlanUse> uses)
    {
        var (part, results) = (new Variable(null, node.Type), new Variable(null, ItemType.Any.One));
        List<Accumulation> accumulations = [];
        List<Variable> needed = [];
        Dictionary<Plan, Plan> replacements = new(ReferenceEqualityComparer.Instance);
        foreach (var use in uses)
        {
            if (use.FindAggregate(facts) is not { } aggregate)
                return Refuse(use, "needs a pass over the document to itself, and is not the only path into it");

            replacements[aggregate.Replaced] =
                aggregate.Replacement(new VariableReference(results), accumulations.Count);
            accumulations.Add(aggregate.Accumulation(Replace(aggregate.Input, use.Plan, InPart(use.Plan, part))));
            needed.AddRange(facts.Of(aggregate.Input).FreeVariables.Select(free => free.Variable));
        }

        if (HomeOf(uses, needed) is not { } home)
            return Refuse(uses[^1], "needs a variable that the other aggregates do not have yet");

        var fold = new StreamedFold(new VariableReference(node), part, [.. accumulations]);
        var body = new PlanReplacer(replacements.GetValueOrDefault).Map(home);
        return Replace(scope, home, new Let(results, fold, body, IsLazy: true));
    }

    /// <summary>
    /// The outermost expression that has all the uses in it, and all the needed variables bound outside.
    /// </summary>
    private Plan? HomeOf(List<PlanUse> uses, List<Variable> needed) => uses
        .Select(use => (IEnumerable<PlanUse>)use.Ancestors())
        .Aggregate((common, ancestors) => common.Intersect(ancestors))
        .FirstOrDefault(candidate => needed.TrueForAll(facts.Of(candidate.Plan).Uses))?.Plan;

    private static NewNodes InPart(Plan path, Variable part) => new(new SpineMapper(part).Map(path));

    // Only the start of the path moves to the part: a predicate that reads the node means all of it.
    private sealed class SpineMapper(Variable part) : PlanMapper
    {
        protected override PlanNode Visit(PlanNode node) => node switch
        {
            VariableReference start => start with { Variable = part },
            SetOperation set => set with { Left = Map(set.Left), Right = Map(set.Right) },
            Filter filter => filter with { Input = Map(filter.Input) },
            InvariantFilter filter => filter with { Input = Map(filter.Input) },
            For loop => loop with { Input = Map(loop.Input) },
            _ => MapChildren(node),
        };
    }
}

using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>Applies the rewrites from the leaves up, until none applies.</summary>
internal sealed class Rewriter(QueryPlan query, FactFinder facts) : PlanMapper
{
    private static readonly Rewrite[] Rewrites =
    [
        new FoldConstants(),
        new DecideConditions(),
        new DropNeedlessChecks(),
        new LowerCalls(),
        new LoopOverFunctions(),
        new InlineFunctions(),
        new InlineVariables(),
        new NarrowVariables(),
        new SimplifyLoops(),
        new MergeSteps(),
        new SelectByPosition(),
        new FilterAfterSorting(),
        new SearchDescendants(),
        new DropSorts(),
        new TestExistence(),
        new CountToExists(),
        new PushDownConditions(),
        new ConvertInBranches(),
        new LimitSorts(),
    ];

    private readonly HashSet<PlanNode> finished = new(ReferenceEqualityComparer.Instance);

    // A function that is being rewritten has null.
    private readonly Dictionary<DeclaredFunction, FunctionDeclaration?> rewritten = [];
    private readonly Dictionary<DeclaredFunction, FunctionDeclaration> declarations =
        query.Functions.ToDictionary(declaration => declaration.Function);

    public NodeOrders Orders { get; } = new();

    public Facts Facts(Plan plan) => facts.Of(plan);

    /// <summary>The plan with each use of a variable replaced.</summary>
    public Plan Substitute(Plan plan, Variable? variable, Func<Plan> replacement) =>
        variable is null ? plan : new Substitution(facts, variable, replacement).Map(plan);

    /// <summary>
    /// A function with its body rewritten; null if that is under way because it is recursive, or if the plan has none.
    /// </summary>
    public FunctionDeclaration? Declaration(DeclaredFunction function)
    {
        if (rewritten.TryAdd(function, null) && declarations.TryGetValue(function, out var declared))
            rewritten[function] = declared with { Body = Map(declared.Body) };
        return rewritten[function];
    }

    protected override PlanNode Visit(PlanNode node)
    {
        if (finished.Contains(node))
            return node;

        node = RewriteChildren(node);
        if (node is Plan plan && Improve(plan) is { } better)
            return Map(better.Position.Source is null ? better with { Position = plan.Position } : better);

        finished.Add(node);
        return node;
    }

    private PlanNode RewriteChildren(PlanNode node)
    {
        switch (node)
        {
            case FunctionDeclaration function:
                return Declaration(function.Function)!;
            case GlobalDeclaration global:
                global = global with { Value = Map(global.Value) };
                Orders.Define(global.Variable, global.Value);
                return global;
            case Let let:
                let = let with { Value = Map(let.Value) };
                Orders.Define(let.Variable, let.Value);
                return MapChildren(let);
            default:
                return MapChildren(node);
        }
    }

    private Plan? Improve(Plan plan)
    {
        if (plan is Constant or VariableReference)
            return null;

        foreach (var rewrite in Rewrites)
        {
            if (rewrite.Apply(plan, this) is { } better)
                return better;
        }

        return null;
    }

    private sealed class Substitution(FactFinder facts, Variable variable, Func<Plan> replacement) : PlanMapper
    {
        protected override PlanNode Visit(PlanNode node) =>
            node is Plan && !facts.Of(node).Uses(variable) ? node
            : node is VariableReference ? replacement() : MapChildren(node);
    }
}

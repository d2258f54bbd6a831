using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>
/// <c>for $x in E return f($x, G)</c> → <c>let $g := G return for $x in E return f($x, $g)</c>, with <c>$g</c> computed
/// on first use. What a function computes from no variables at all becomes a global variable.
/// </summary>
internal sealed class HoistInvariants(FactFinder facts) : PlanMapper
{
    private readonly List<GlobalDeclaration> globals = [];

    // For each variable, the innermost loop around its binding, or null.
    private readonly Dictionary<Variable, Loop?> homes = [];
    private Loop? current;
    private bool isInFunction;

    public QueryPlan Apply(QueryPlan plan)
    {
        plan = Map(plan);
        return globals.Count == 0 ? plan : plan with { Globals = [.. plan.Globals, .. globals] };
    }

    /// <summary>True for a value without effects that costs more to compute than to keep.</summary>
    public static bool IsWorthKeeping(Plan plan, FactFinder facts) =>
        plan is not (Constant or VariableReference or GlobalReference or Fail or TupleField or InlineFunction)
        && facts.Of(plan).IsPure && !IsGenerated(plan);

    // A variable is met first where it is bound.
    public override Variable Map(Variable variable)
    {
        homes.TryAdd(variable, current);
        return variable;
    }

    protected override PlanNode Visit(PlanNode node) =>
        (node is Plan plan && (current is not null || isInFunction) && IsWorthHoisting(plan) ? Hoist(plan) : null)
        ?? MapInside(node);

    // A sequence that is generated from a range may be far longer than what is read of it.
    private static bool IsGenerated(Plan plan)
    {
        while (plan is For or Filter)
            plan = (plan as For)?.Input ?? ((Filter)plan).Input;
        return plan is IntegerRange or Constant { Value.IsRange: true };
    }

    private PlanNode MapInside(PlanNode node) => node switch
    {
        For loop when Map(loop.Input) is var input =>
            InLoop(() => loop with { Input = input, Focus = Map(loop.Focus), Body = Map(loop.Body) }),
        Filter filter when Map(filter.Input) is var input =>
            InLoop(() => filter with { Input = input, Focus = Map(filter.Focus), Predicate = Map(filter.Predicate) }),
        Window window when Map(window.Input) is var input =>
            InLoop(() => (Window)MapChildren(window with { Input = Constant.Empty }) with { Input = input }),
        IRepeats => InLoop(() => (Plan)MapChildren(node)),

        // Capturing a hoisted variable would compute it, so nothing leaves an inline function but for a global.
        FunctionDeclaration or InlineFunction => At(null, inFunction: true, () => MapChildren(node)),
        _ => MapChildren(node),
    };

    private bool IsWorthHoisting(Plan plan) =>
        IsWorthKeeping(plan, facts)
        && !(isInFunction && facts.Of(plan) is { CallsDeclaredFunction: true, FreeVariables: [] });

    private Plan? Hoist(Plan plan)
    {
        var free = facts.Of(plan).FreeVariables;
        if (free.Count == 0 && isInFunction)
        {
            var global = new GlobalVariable(null, plan.Type);
            var value = (Plan)At(null, inFunction: false, () => MapInside(plan));
            globals.Add(new GlobalDeclaration(global, value));
            return new GlobalReference(global) { Position = plan.Position };
        }

        Loop? outermost = null;
        for (var loop = current; loop is not null && !BindsAny(loop, free); loop = loop.Outer)
            outermost = loop;
        if (outermost is null)
            return null;

        var variable = new Variable(null, plan.Type);
        var hoisted = (Plan)At(outermost.Outer, isInFunction, () => MapInside(plan));
        outermost.Hoisted.Push(new Let(variable, hoisted, Constant.Empty, IsLazy: true));
        return new VariableReference(variable) { Position = plan.Position };
    }

    private bool BindsAny(Loop loop, List<Use> uses) => uses.Exists(use => homes[use.Variable] == loop);

    private Plan InLoop(Func<Plan> map)
    {
        var loop = new Loop(current);
        var plan = (Plan)At(loop, isInFunction, map);
        foreach (var let in loop.Hoisted)
            plan = let with { Body = plan };
        return plan;
    }

    private PlanNode At(Loop? loop, bool inFunction, Func<PlanNode> map)
    {
        var outer = (current, isInFunction);
        (current, isInFunction) = (loop, inFunction);
        var mapped = map();
        (current, isInFunction) = outer;
        return mapped;
    }

    private sealed class Loop(Loop? outer)
    {
        public Loop? Outer { get; } = outer;

        /// <summary>The bindings that are to stand just outside the loop.</summary>
        public Stack<Let> Hoisted { get; } = new();
    }
}

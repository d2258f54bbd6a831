using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>A traversal that knows which variables may take many values in one run of a query.</summary>
internal abstract class RepetitionMapper : PlanMapper
{
    // In the order of their binding, so an inner variable has a higher number than an outer one.
    private readonly Dictionary<Variable, int> varying = [];
    private int loops;
    private int functions;

    protected bool IsInLoop => loops > 0;

    /// <summary>True inside a loop or a function.</summary>
    protected bool IsRepeated => loops + functions > 0;

    // A variable is met first where it is bound.
    public override Variable Map(Variable variable)
    {
        if (IsRepeated)
            varying.TryAdd(variable, varying.Count + 1);
        return variable;
    }

    /// <summary>0 for a variable that is bound only once; otherwise higher the further inside it is bound.</summary>
    protected int RankOf(Variable variable) => varying.GetValueOrDefault(variable);

    protected PlanNode MapInside(PlanNode node) => node switch
    {
        VariableReference => node,
        For loop when Map(loop.Input) is var input =>
            Within(ref loops, () => loop with { Input = input, Focus = Map(loop.Focus), Body = Map(loop.Body) }),
        Filter filter when Map(filter.Input) is var input => Within(ref loops, () =>
            filter with { Input = input, Focus = Map(filter.Focus), Predicate = Map(filter.Predicate) }),
        Window window when Map(window.Input) is var input => Within(
            ref loops, () => (Window)MapChildren(window with { Input = Constant.Empty }) with { Input = input }),
        IRepeats => Within(ref loops, () => MapChildren(node)),
        FunctionDeclaration or InlineFunction or ScriptPlan => Within(ref functions, () => MapChildren(node)),
        _ => MapChildren(node),
    };

    private static PlanNode Within(ref int depth, Func<PlanNode> map)
    {
        depth++;
        var mapped = map();
        depth--;
        return mapped;
    }
}

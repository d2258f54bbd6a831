using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>Rewrites a plan, then moves what does not change out of loops, then turns filters into joins.</summary>
internal static class PlanOptimizer
{
    // Rewriting takes time that grows with the square of the number of variables in scope.
    private const int MostNestedVariables = 600;

    public static QueryPlan Optimize(QueryPlan plan)
    {
        if (ScopeMeter.Measure(plan) > MostNestedVariables)
            return plan;

        var facts = new FactFinder(plan);
        plan = new Rewriter(plan, facts).Map(plan);
        plan = new RememberSearches(facts).Map(plan);
        plan = new HoistInvariants(facts).Apply(plan);
        return new IndexJoins(facts).Map(plan);
    }

    private sealed class ScopeMeter : PlanMapper
    {
        private int depth;
        private int deepest;

        public static int Measure(QueryPlan plan)
        {
            var meter = new ScopeMeter();
            meter.Map(plan);
            return meter.deepest;
        }

        protected override PlanNode Visit(PlanNode node)
        {
            var binds = node switch
            {
                Let or For => 1,
                InlineFunction function => function.Parameters.Length,
                FunctionDeclaration function => function.Parameters.Length,
                _ => 0,
            };
            deepest = Math.Max(deepest, depth += binds);
            MapChildren(node);
            depth -= binds;
            return node;
        }
    }
}

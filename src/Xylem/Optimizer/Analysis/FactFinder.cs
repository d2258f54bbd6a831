using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Optimizer;

/// <summary>Works out the <see cref="Facts"/> of plan nodes, once for each.</summary>
internal sealed class FactFinder
{
    private readonly Dictionary<PlanNode, Facts> known = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<DeclaredFunction, Facts> functions = [];

    public FactFinder(QueryPlan plan)
    {
        foreach (var declaration in plan.Functions)
            functions.Add(declaration.Function, new Facts());

        // Effects spread from callees to callers until nothing changes.
        for (var hasChanged = true; hasChanged;)
        {
            hasChanged = false;
            known.Clear();
            foreach (var declaration in plan.Functions)
            {
                var (summary, effects) = (functions[declaration.Function], Of(declaration.Body).Effects);
                hasChanged |= summary.Effects != effects;
                summary.Effects = effects;
            }
        }
    }

    public Facts Of(PlanNode node)
    {
        if (!known.TryGetValue(node, out var facts))
            known[node] = facts = new Collector(this, node).Collect();
        return facts;
    }

    private static bool Climbs(PlanNode node) =>
        node is DocumentRoot or Step { Axis: Axis.Parent or Axis.Ancestor or Axis.AncestorOrSelf }
        || (node is BuiltInCall call && call.Is("root"));

    private Effects OwnEffects(PlanNode node) => node switch
    {
        ElementConstructor or DocumentConstructor or LeafConstructor or Validate or ICreatesNodes =>
            Effects.CreatesNodes,
        ScriptPlan => Effects.CreatesNodes | Effects.Acts,
        DeclaredCall call when functions.TryGetValue(call.Function, out var callee) => callee.Effects,
        BuiltInCall call when !call.Function.Traits.HasFlag(FunctionTraits.HasEffects) => Effects.None,
        BuiltInCall or DeclaredCall or DynamicCall or ExternalCall or IActs => Effects.CreatesNodes | Effects.Acts,
        _ => Effects.None,
    };

    /// <summary>Looks at the children of one node.</summary>
    private sealed class Collector(FactFinder finder, PlanNode parent) : PlanMapper
    {
        private readonly Facts facts = new();
        private readonly List<Variable> bound = [];

        public Facts Collect()
        {
            if (parent is VariableReference reference)
            {
                facts.FreeVariables.Add(new Use(reference.Variable, IsRepeated: false));
                return facts;
            }

            MapChildren(parent);
            if (bound.Count > 0)
                facts.FreeVariables.RemoveAll(use => bound.Contains(use.Variable));
            facts.Effects = parent is InlineFunction ? Effects.None : facts.Effects | finder.OwnEffects(parent);
            facts.CallsDeclaredFunction |= parent is DeclaredCall;
            facts.HasFilter |= parent is Filter;
            facts.Climbs |= Climbs(parent);
            facts.Searches |= parent is Step { Axis: not (Axis.Self or Axis.Attribute) } && !Climbs(parent);
            return facts;
        }

        public override Variable Map(Variable variable)
        {
            bound.Add(variable);
            return variable;
        }

        // The parts of a plan that are not plans themselves, such as a focus, bind variables for their siblings.
        protected override PlanNode Visit(PlanNode node)
        {
            if (node is not Plan)
                return MapChildren(node);

            facts.Include(finder.Of(node), IsRepeated(node));
            return node;
        }

        // A try counts as a loop so that no expression moves into it, where its errors would be caught.
        private bool IsRepeated(PlanNode child) => parent switch
        {
            For loop => !ReferenceEquals(child, loop.Input),
            Filter filter => !ReferenceEquals(child, filter.Input),
            Window window => !ReferenceEquals(child, window.Input),
            IRemembers or InlineFunction or TryCatch or ScriptFor or IRepeats => true,
            _ => false,
        };
    }
}

using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Binding;

/// <summary>
/// Writes out the evaluation order of a script, so that no ordinary plan has a side effect inside it:
/// <c>$a + f()</c> → <c>let $1 := $a, $2 := f() return $1 + $2</c>, with bindings that stay where they are. The
/// optimizer, lazy operators and compiled code then need to know nothing of side effects.
/// </summary>
internal sealed class Sequencer : PlanMapper
{
    private readonly Dictionary<Plan, bool> acts = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Variable, Variable> replaced = [];

    protected override PlanNode Visit(PlanNode node) => node switch
    {
        VariableReference reference when replaced.TryGetValue(reference.Variable, out var variable) =>
            reference with { Variable = variable },

        // These collect the updates of their bodies, which must therefore stay inside them.
        ApplyUpdates or TentativeUpdates or UpdatingBody or ModifyCopies => MapChildren(node),
        Effect effect => Spill(effect.Operand, rest => effect with { Operand = rest }),
        Plan plan and not ScriptPlan when Acts(plan) => Order(plan) with { Position = plan.Position },
        _ => MapChildren(node),
    };

    /// <summary>What stays true of a value when updates rename or retype its nodes.</summary>
    private static SequenceType Lasting(SequenceType type) => type with
    {
        ItemType = type.ItemType switch
        {
            NodeTest { NodeKind: NodeKind kind } => new KindTest(kind),
            NodeTest => ItemType.AnyNode,
            MapType => MapType.AnyMap,
            ArrayType => ArrayType.AnyArray,
            var other => other,
        },
    };

    private bool Acts(Plan plan)
    {
        if (plan is ScriptPlan or InlineFunction or ModifyCopies)
            return plan is ScriptPlan;
        if (StackGuard.IsLow)
            return StackGuard.Continue(plan, Acts);
        if (!acts.TryGetValue(plan, out var known))
            acts[plan] = known = PlanChildren.Of(plan).Exists(Acts);
        return known;
    }

    private Plan Order(Plan plan) => plan switch
    {
        Let let => new ScriptLet(Replace(let.Variable), Map(let.Value), Map(let.Body)),
        If choice => new ScriptIf(Map(choice.Condition), Map(choice.Then), Map(choice.Else)),
        For loop when Acts(loop.Body) => new ScriptFor(Replace(loop.Focus), Map(loop.Input), Map(loop.Body)),
        For loop => First(loop.Input, input => loop with { Input = input, Body = Map(loop.Body) }),
        Filter filter when Acts(filter.Predicate) => Order(filter),
        Filter filter =>
            First(filter.Input, input => filter with { Input = input, Predicate = Map(filter.Predicate) }),
        Window window => Order(window),
        TryCatch => new Effect((Plan)MapChildren(plan)),
        _ => Spill(plan, rest => rest),
    };

    private ScriptFor Order(Filter filter)
    {
        var (focus, at) = (Replace(filter.Focus), filter.Position);
        var kept = First(filter.Predicate, value =>
        {
            var number = Check.Of(value, ItemType.Numeric.One, "the predicate");
            var isHere = new ValueComparison(
                ComparisonOperator.Equal, number, focus.Position!.At(at), Collation.Codepoint);
            var test = new If(new InstanceOf(value, ItemType.Numeric.One), isHere, new BooleanValue(value));
            return new If(test, focus.Item.At(at), Constant.Empty) { Position = at };
        });
        return new ScriptFor(focus, Map(filter.Input), kept);
    }

    // The windows are found first, and each then goes to the body as a tuple of its variables.
    private ScriptLet Order(Window window) => First(window.Input, input =>
    {
        var (start, end, at) = (window.Start, window.End, window.Position);
        if (Acts(start.When) || (end is not null && Acts(end.When)))
            throw ErrorCode.XUST0001.Error("the condition of a window must be a simple expression", at);

        Variable?[] optional =
        [
            window.Variable,
            start.Current, start.Position, start.Previous, start.Next,
            end?.Current, end?.Position, end?.Previous, end?.Next,
        ];
        Variable[] variables = [.. optional.OfType<Variable>()];
        var fields = new TupleOf([.. variables.Select(variable => variable.At(at))]);
        var tuples = Map(window with { Input = input, Body = fields });
        var (tuple, unpacking) = (new Variable(null, ItemType.Any.One), new Nest());
        foreach (var (index, variable) in variables.Select(Replace).Index())
            unpacking.Add(body => new ScriptLet(variable, new TupleField(tuple.At(at), index, variable.Type), body));
        return new ScriptFor(new Focus(tuple), tuples, unpacking.Around(Map(window.Body)));
    });

    private ScriptLet First(Plan value, Func<Plan, Plan> then)
    {
        var variable = new Variable(null, Lasting(value.Type));
        return new ScriptLet(variable, Map(value), then(variable.At(value.Position)));
    }

    /// <summary>Computes the operands of a plan from left to right, up to the last that has an effect.</summary>
    private Plan Spill(Plan plan, Func<Plan, Plan> finish)
    {
        var (bindings, left) = (new Nest(), PlanChildren.Of(plan).FindLastIndex(Acts) + 1);
        var rest = new OperandMapper(plan, mayBind: left == 0, operand =>
        {
            if (left-- <= 0 || operand is Constant)
                return Map(operand);

            var (variable, value) = (new Variable(null, Lasting(operand.Type)), Map(operand));
            bindings.Add(body => new ScriptLet(variable, value, body));
            return variable.At(operand.Position);
        }).Run();
        return bindings.Around(finish(rest));
    }

    private Focus Replace(Focus focus) => focus with { Item = Replace(focus.Item) };

    private Variable Replace(Variable variable) =>
        replaced[variable] = new Variable(variable.Name, Lasting(variable.Type));

    private sealed class OperandMapper(Plan parent, bool mayBind, Func<Plan, Plan> map) : PlanMapper
    {
        public Plan Run() => (Plan)MapChildren(parent);

        // An operand cannot be computed before a variable that it may use.
        public override Variable Map(Variable variable) => mayBind
            ? variable
            : throw ErrorCode.XUST0001.Error("the operands of this expression must be simple", parent.Position);

        protected override PlanNode Visit(PlanNode node) => node is Plan operand ? map(operand) : MapChildren(node);
    }
}

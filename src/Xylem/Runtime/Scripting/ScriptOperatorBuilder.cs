using System.Diagnostics;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>Chooses the operators of a script. Each simple expression in it is a hot spot of its own.</summary>
internal sealed class ScriptOperatorBuilder(OperatorBuilder builder, FrameLayout layout, Linker linker)
{
    public Operator Create(Plan plan) => plan switch
    {
        Script script => new ScriptOperator([.. script.Globals.Select(linker.Reference)], Build(script.Body)),
        Procedure procedure => new ProcedureOperator(
            [.. procedure.Parameters.Select(parameter => Typed(parameter.Variable)).OfType<TypedSlot>()],
            Build(procedure.Body)),
        Statements statements => new StatementsOperator([.. statements.Operands.Select(Build)]),
        ScriptLet let => Create(let),
        ScriptIf choice => new ScriptIfOperator(Build(choice.Condition), Build(choice.Then), Build(choice.Else)),
        ScriptFor loop => Create(loop),
        WhileLoop loop => new WhileOperator(Build(loop.Condition), Build(loop.Body)),
        Assignment assignment =>
            new AssignmentOperator(layout.SlotOf(assignment.Target.Variable), BuildValue(assignment.Value)),
        GlobalAssignment assignment =>
            new GlobalAssignmentOperator(linker.Reference(assignment.Target), BuildValue(assignment.Value)),
        Exit exit => new ExitOperator(Build(exit.Value)),
        Effect effect => new EffectOperator(builder.Build(effect.Operand)),
        Unassigned => new ConstantOperator(AssignedValueOperator.Unassigned),
        AssignedValue value => new AssignedValueOperator(builder.Build(value.Input), value.Name),
        _ => throw new UnreachableException($"There is no operator for {plan}."),
    };

    private Operator Build(Plan plan) => plan is ScriptPlan ? builder.Build(plan) : builder.BuildTiered(plan);

    private Operator BuildValue(Plan value) =>
        value is SequenceOf { Operands: [VariableReference or GlobalReference or AssignedValue, _, ..] operands }
            ? new AppendOperator(layout.Reserve(1), Build(operands[0]), [.. operands.Skip(1).Select(Build)])
            : Build(value);

    private ScriptLetOperator Create(ScriptLet let)
    {
        var (value, slot) = (Build(let.Value), layout.Declare(let.Variable));
        return new ScriptLetOperator(slot, value, Build(let.Body), let.IsDeclared ? Typed(let.Variable) : null);
    }

    private ScriptForOperator Create(ScriptFor loop)
    {
        var (input, focus) = (Build(loop.Input), loop.Focus);
        var (item, position, size) =
            (layout.Declare(focus.Item), layout.Declare(focus.Position), layout.Declare(focus.Size));
        return new ScriptForOperator(item, position, size, input, Build(loop.Body));
    }

    private TypedSlot? Typed(Variable variable) => variable.Type.ItemType is AtomicItemType or AnyItemType
        ? null
        : new TypedSlot(layout.SlotOf(variable), variable);
}

using System.Reflection.Emit;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// The variables of one method. Those that it binds live in locals, and reach their slots only when an operator of the
/// interpreter needs them. All others are in their slots already.
/// </summary>
internal sealed class Scope(MethodCompiler method, IlWriter il, Routine routine)
{
    // The bits of a lazy variable that has no value: 0, or this once its slot is in charge of computing one.
    private const long InFrame = 1;

    private readonly Dictionary<Variable, Value> values = [];
    private readonly Dictionary<Variable, LazyVariable> lazies = [];
    private readonly FrameLayout layout = routine.Source!.Layout;

    /// <summary>True in a function that compiled code calls, which has no slots until it needs them.</summary>
    public bool MayLackFrame { get; set; }

    public bool IsRead(Variable? variable) => layout.IsRead(variable);

    public void Bind(Variable? variable, Value value)
    {
        if (variable is not null)
            values[variable] = value;
    }

    public void Bind(Let let)
    {
        if (!let.IsLazy)
        {
            Bind(let.Variable, method.Evaluate(let.Value));
            return;
        }

        var register = il.NewRegister(SequenceType.Any);
        il.Assign(register, il.Constant(LazySlotOperator.UnsetValue, SequenceType.Any));
        lazies[let.Variable] = new LazyVariable(let.Value, register);
    }

    public Value Read(VariableReference reference)
    {
        if (values.TryGetValue(reference.Variable, out var value))
            return value;
        if (lazies.TryGetValue(reference.Variable, out var lazy))
            return Read(reference, lazy);

        return method.OperatorOf(reference) is LazySlotOperator
            ? method.Interpret(reference)
            : ReadSlot(reference.Variable);
    }

    public Value ReadSlot(Variable variable)
    {
        il.LoadSlots();
        il.LoadInt32(layout.SlotOf(variable));
        il.Generator.Emit(OpCodes.Ldelem, typeof(Sequence));
        return il.Receive(typeof(Sequence), variable.Type);
    }

    /// <summary>Readies the frame for the operator of a plan, then loads the operator and the frame.</summary>
    public void LoadOperatorAndFrame(Plan plan)
    {
        Spill(plan);
        il.LoadObject(method.OperatorOf(plan));
        il.LoadSlots();
        il.LoadExecution();
        il.Call(typeof(Intrinsics), nameof(Intrinsics.FrameOf));
    }

    /// <summary>Copies the variables that a plan reads to their slots.</summary>
    public void Spill(Plan plan)
    {
        if (MayLackFrame)
            EnsureFrame();

        var variables = PlanSurvey.FreeVariablesOf(plan);
        for (var i = 0; i < variables.Count; i++)
        {
            if (values.TryGetValue(variables[i], out var value))
            {
                WriteSlot(variables[i], value);
            }
            else if (lazies.TryGetValue(variables[i], out var lazy))
            {
                Spill(variables[i], lazy.Register);
                var needed = PlanSurvey.FreeVariablesOf(lazy.Plan);
                variables.AddRange(needed.FindAll(variable => !variables.Contains(variable)));
            }
        }
    }

    // Only the first reader has the code of the value, so that a method stays as small as its plan.
    private Value Read(VariableReference reference, LazyVariable lazy)
    {
        var (inFrame, known) = (il.NewLabel(), il.NewLabel());
        il.JumpUnless(lazy.Register.Value, typeof(LazySlotOperator.Marker), known);
        if (!lazy.HasCode)
        {
            lazy.HasCode = true;
            il.Load(lazy.Register.Bits);
            il.JumpIf(true, inFrame);
            il.Assign(lazy.Register, method.Evaluate(lazy.Plan));
            il.Jump(known);
        }

        il.Mark(inFrame);
        il.Assign(lazy.Register, method.Interpret(reference));
        il.Mark(known);
        return lazy.Register.Value with { Type = reference.Type };
    }

    private void Spill(Variable variable, Register lazy)
    {
        var (write, done) = (il.NewLabel(), il.NewLabel());
        il.JumpUnless(lazy.Value, typeof(LazySlotOperator.Marker), write);
        il.Load(lazy.Bits);
        il.JumpIf(true, done);
        il.Load(InFrame);
        il.Store(lazy.Bits);
        il.Mark(write);
        WriteSlot(variable, lazy.Value);
        il.Mark(done);
    }

    private void WriteSlot(Variable variable, Value value)
    {
        il.LoadSlots();
        il.LoadInt32(layout.SlotOf(variable));
        il.LoadSequence(value);
        il.Generator.Emit(OpCodes.Stelem, typeof(Sequence));
    }

    private void EnsureFrame()
    {
        var done = il.NewLabel();
        il.LoadSlots();
        il.JumpIf(true, done);
        il.LoadInt32(routine.SlotCount);
        il.Generator.Emit(OpCodes.Newarr, typeof(Sequence));
        il.Generator.Emit(OpCodes.Starg_S, (byte)2);
        il.Mark(done);
    }

    private sealed record LazyVariable(Plan Plan, Register Register)
    {
        public bool HasCode { get; set; }
    }
}

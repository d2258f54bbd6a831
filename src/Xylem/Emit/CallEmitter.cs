using System.Reflection.Emit;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// The calling convention: how a function takes its arguments, and how calls and tail calls are made.
/// </summary>
internal sealed class CallEmitter(MethodCompiler method, IlWriter il, Batch batch, Routine routine)
{
    private const int FirstArgument = 3;

    private readonly List<Register> parameters = [];
    private bool isFunction;
    private Label start;

    // How often the function has called itself as a loop; null if it never does.
    private LocalBuilder? repetitions;

    // Its address tells how deep the stack is.
    private LocalBuilder? probe;

    public void WritePrologue()
    {
        isFunction = true;
        foreach (var parameter in routine.Source!.Parameters)
        {
            var (register, argument) = (il.NewRegister(parameter.Type), FirstArgument + 2 * parameters.Count);
            il.Generator.Emit(OpCodes.Ldarg_S, (byte)argument);
            il.Generator.Emit(OpCodes.Ldarg_S, (byte)(argument + 1));
            il.StoreHalves(register);
            parameters.Add(register);
            method.Scope.Bind(parameter, register.Value);
        }

        if (PlanSurvey.TailCalleesOf(routine)!.Contains(routine))
        {
            il.Load(0);
            repetitions = il.Keep(typeof(long));
        }

        il.Mark(start = il.NewLabel());
        il.LoadExecution();
        il.Call(typeof(Execution), nameof(Execution.ThrowIfCancelled));
    }

    public void WriteEntry(CompiledFunction function)
    {
        var arguments = new List<Value>();
        foreach (var parameter in routine.Source!.Parameters)
            arguments.Add(method.Scope.ReadSlot(parameter));

        Call(function, arguments, il.LoadSlots);
        var result = il.Receive(typeof(Sequence), SequenceType.Any);
        PassErrorOn(result);
        il.Return(result);
    }

    public Value Evaluate(DeclaredCall call)
    {
        var built = (CallOperator)method.OperatorOf(call);
        if (batch.FunctionOf(built.Callee) is not { } callee)
            return method.Interpret(call);

        var (result, done) = (il.NewRegister(SequenceType.Any), il.NewLabel());
        Call(call, callee, result);
        if (PlanSurvey.TailCalleesOf(built.Callee) is not [])
        {
            il.JumpUnless(result.Value, typeof(Routine), done);
            il.LoadObject(built);
            il.LoadSequence(result.Value);
            il.LoadExecution();
            il.Receive(il.Call(typeof(CallOperator), nameof(CallOperator.Finish)), result);
        }

        il.Mark(done);
        var typed = il.NewRegister(call.Type);
        il.Assign(typed, result.Value);
        return typed.Value;
    }

    public void TailCall(DeclaredCall call)
    {
        var callee = ((CallOperator)method.OperatorOf(call)).Callee;
        if (callee == routine)
        {
            Repeat(EvaluateArguments(call));
        }
        else if (!PlanSurvey.MayTailCall(callee, routine) && batch.FunctionOf(callee) is { } function)
        {
            // Outside a cycle, tail calls that keep their frames cannot pile up.
            var result = il.NewRegister(SequenceType.Any);
            Call(call, function, result);
            il.Return(result.Value);
        }
        else
        {
            ReturnTailCall(callee, EvaluateArguments(call));
        }
    }

    private List<Value> EvaluateArguments(DeclaredCall call)
    {
        var arguments = new List<Value>();
        foreach (var argument in call.Arguments)
            arguments.Add(method.Evaluate(argument));
        return arguments;
    }

    // When the stack runs low, the interpreter makes the call, and moves to a fresh stack for it.
    private void Call(DeclaredCall call, CompiledFunction callee, Register result)
    {
        var (low, returned, done) = (il.NewLabel(), il.NewLabel(), il.NewLabel());
        il.LoadExecution();
        il.LoadAddress(probe ??= il.NewLocal(typeof(byte)));
        il.Emit(OpCodes.Conv_U);
        il.Call(typeof(Execution), nameof(Execution.HasStackAt));
        il.JumpIf(false, low);

        var arguments = EvaluateArguments(call);
        TryBaseCase(callee.Spot, arguments, result, done);
        Call(callee, arguments, () => il.Emit(OpCodes.Ldnull));
        il.Receive(typeof(Sequence), result);
        il.Jump(returned);

        il.Mark(low);
        method.Scope.LoadOperatorAndFrame(call);
        il.Receive(il.Call(typeof(Unwinding), nameof(Unwinding.CallOnFreshStack)), result);
        il.Mark(returned);
        PassErrorOn(result.Value);
        il.Mark(done);
    }

    // A function returns the error to its compiled caller. Code that the interpreter has called throws it.
    private void PassErrorOn(Value result)
    {
        var succeeded = il.NewLabel();
        il.JumpUnless(result, typeof(Unwinding), succeeded);
        if (isFunction)
        {
            il.Return(result);
        }
        else
        {
            result.LoadReference();
            il.Call(typeof(Unwinding), nameof(Unwinding.ErrorOf));
            il.Emit(OpCodes.Throw);
        }

        il.Mark(succeeded);
    }

    // Most calls of a function that branches out are to its base case, which costs less than a call does.
    private void TryBaseCase(HotSpot callee, List<Value> arguments, Register result, Label done)
    {
        if (BaseCase.Of(callee) is not var (condition, outcome, value))
            return;

        var (inlined, recursive) = (new MethodCompiler(batch, callee, il), il.NewLabel());
        for (var i = 0; i < arguments.Count; i++)
            inlined.Scope.Bind(callee.Routine.Source!.Parameters[i], arguments[i]);
        inlined.Conditions.JumpIf(condition, !outcome, recursive);
        il.Assign(result, inlined.Evaluate(value));
        il.Jump(done);
        il.Mark(recursive);
    }

    private void Call(CompiledFunction callee, List<Value> arguments, Action loadSlots)
    {
        if (callee.Batch == batch)
            il.LoadConstants();
        else
            il.LoadObject(callee.Batch.Constants);
        il.LoadExecution();
        loadSlots();
        for (var i = 0; i < arguments.Count; i++)
            il.LoadHalves(arguments[i], Register.FormOf(callee.Spot.Routine.Source!.Parameters[i].Type));
        il.Generator.Emit(OpCodes.Call, callee.Method);
    }

    // Past the limit the call goes back to the caller, which raises the error in its own place.
    private void Repeat(List<Value> arguments)
    {
        var limited = il.NewLabel();
        il.Load(repetitions!);
        il.LoadExecution();
        il.Call(typeof(Intrinsics), nameof(Intrinsics.TailCallLimitOf));
        il.Jump(OpCodes.Bge, limited);
        il.Increment(repetitions!);

        // An argument may be another parameter, so all are loaded before any is stored.
        for (var i = 0; i < arguments.Count; i++)
            il.LoadHalves(arguments[i], parameters[i].Value.Form);
        for (var i = arguments.Count - 1; i >= 0; i--)
            il.StoreHalves(parameters[i]);
        il.Jump(start);

        il.Mark(limited);
        ReturnTailCall(routine, arguments);
    }

    private void ReturnTailCall(Routine callee, List<Value> arguments)
    {
        il.LoadObject(callee);
        il.LoadExecution();
        il.LoadInt32(callee.SlotCount);
        il.Generator.Emit(OpCodes.Newarr, typeof(Sequence));
        for (var i = 0; i < arguments.Count; i++)
        {
            il.Emit(OpCodes.Dup);
            il.LoadInt32(i);
            il.LoadSequence(arguments[i]);
            il.Generator.Emit(OpCodes.Stelem, typeof(Sequence));
        }

        il.Load(1);
        if (repetitions is not null)
        {
            il.Load(repetitions);
            il.Emit(OpCodes.Add);
        }

        il.Call(typeof(Routine), nameof(Routine.AsTailCall));
        il.Emit(OpCodes.Ret);
    }
}

using System.Reflection.Emit;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// Computes the operands of a strict operator, such as most built-in functions, and applies it to them.
/// </summary>
internal sealed class StrictEmitter(MethodCompiler method, IlWriter il)
{
    // It is filled only when all operands are known, so one serves the whole method.
    private LocalBuilder? buffer;

    public Value Evaluate(Plan plan)
    {
        var (result, done) = (il.NewRegister(plan.Type), il.NewLabel());
        var operands = new List<Value>();
        foreach (var operand in Coverage.StrictOperandsOf(plan)!.Value)
        {
            operands.Add(method.Evaluate(operand));
            if (operands is [var first])
                AfterFirstOperand(plan, first, result, done);
        }

        buffer ??= il.NewLocal(typeof(OperandBuffer));
        for (var i = 0; i < operands.Count; i++)
        {
            il.LoadAddress(buffer);
            il.LoadInt32(i);
            il.LoadSequence(operands[i]);
            il.Call(typeof(Intrinsics), nameof(Intrinsics.SetOperand));
        }

        il.LoadObject(method.OperatorOf(plan));
        il.LoadAddress(buffer);
        il.LoadInt32(operands.Count);
        il.Call(typeof(Intrinsics), nameof(Intrinsics.OperandsOf));
        il.LoadExecution();
        il.Receive(il.Call(typeof(IStrictOperator), nameof(IStrictOperator.Apply)), result);
        il.Mark(done);
        return result.Value;
    }

    // Two operators look at their first operand before they evaluate the others.
    private void AfterFirstOperand(Plan plan, Value first, Register result, Label done)
    {
        if (plan is Lookup)
        {
            il.Assign(result, il.Empty);
            il.JumpIfEmpty(first, done);
        }
        else if (plan is DynamicCall)
        {
            il.LoadObject(method.OperatorOf(plan));
            il.LoadItem(first);
            il.Call(typeof(DynamicCallOperator), nameof(DynamicCallOperator.CheckArity));
        }
    }
}

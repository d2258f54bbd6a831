using System.Collections.Immutable;
using System.Reflection.Emit;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>Turns effective boolean values and comparisons into jumps.</summary>
internal sealed class ConditionEmitter(MethodCompiler method, IlWriter il)
{
    public Value Evaluate(Plan condition) => ToValue(whenFalse => JumpIf(condition, false, whenFalse));

    public Value Evaluate(ValueComparison plan)
    {
        var (x, y) = (method.First(plan.Left), method.First(plan.Right));
        var (result, done) = (il.NewRegister(plan.Type), il.NewLabel());
        il.Assign(result, il.Empty);
        il.JumpIfEmpty(x, done);
        il.JumpIfEmpty(y, done);
        il.Assign(result, ToValue(whenFalse => Compare(plan, x, y, false, whenFalse)));
        il.Mark(done);
        return result.Value;
    }

    /// <summary>Jumps if the effective boolean value of a plan is the outcome.</summary>
    public void JumpIf(Plan plan, bool outcome, Label target)
    {
        if (method.TryDescend(plan, branch => JumpIf(branch, outcome, target)))
            return;

        switch (method.Covers(plan) ? plan : null)
        {
            case Not not:
                JumpIf(not.Operand, !outcome, target);
                break;
            case BooleanValue test:
                JumpIf(test.Operand, outcome, target);
                break;
            case And all:
                Junction(all.Operands, decisive: false, outcome, target);
                break;
            case Or any:
                Junction(any.Operands, decisive: true, outcome, target);
                break;
            case Exists exists:
                Choose(decisive: true, outcome, target, found => method.Sequences.JumpIfExists(exists.Input, found));
                break;
            case ValueComparison comparison:
                Compare(comparison, method.First(comparison.Left), method.First(comparison.Right), outcome, target);
                break;
            case GeneralComparison comparison:
                var (xs, ys) = (method.Evaluate(comparison.Left), method.Evaluate(comparison.Right));
                Compare(comparison, xs, ys, outcome, target);
                break;
            case not null when method.IsWhole(plan):
                LoadTruth(plan, method.Evaluate(plan));
                il.JumpIf(outcome, target);
                break;
            default:
                method.CallOperator(plan, nameof(Operator.Test));
                il.JumpIf(outcome, target);
                break;
        }
    }

    // NaN is unordered, so the jump for "not less" is not the one for "greater or equal".
    private static OpCode JumpFor(ComparisonOperator op, bool outcome, bool mayBeUnordered) => op switch
    {
        ComparisonOperator.Equal => outcome ? OpCodes.Beq : OpCodes.Bne_Un,
        ComparisonOperator.NotEqual => outcome ? OpCodes.Bne_Un : OpCodes.Beq,
        ComparisonOperator.Less => outcome ? OpCodes.Blt : mayBeUnordered ? OpCodes.Bge_Un : OpCodes.Bge,
        ComparisonOperator.LessOrEqual => outcome ? OpCodes.Ble : mayBeUnordered ? OpCodes.Bgt_Un : OpCodes.Bgt,
        ComparisonOperator.Greater => outcome ? OpCodes.Bgt : mayBeUnordered ? OpCodes.Ble_Un : OpCodes.Ble,
        _ => outcome ? OpCodes.Bge : mayBeUnordered ? OpCodes.Blt_Un : OpCodes.Blt,
    };

    private Value ToValue(Action<Label> jumpIfFalse)
    {
        var done = il.NewLabel();
        il.Load(0);
        var bits = il.Keep(typeof(long));
        jumpIfFalse(done);
        il.Load(1);
        il.Store(bits);
        il.Mark(done);
        return il.Boolean(() => il.Load(bits));
    }

    private void LoadTruth(Plan plan, Value value)
    {
        if (value.IsBoolean || value.Form == Form.Long)
        {
            value.LoadBits();
            return;
        }

        il.LoadObject(method.OperatorOf(plan));
        il.LoadSequence(value);
        il.Call(typeof(Operator), nameof(Operator.Truth));
    }

    private void Junction(ImmutableArray<Plan> operands, bool decisive, bool outcome, Label target) =>
        Choose(decisive, outcome, target, decided =>
        {
            foreach (var operand in operands)
                JumpIf(operand, decisive, decided);
        });

    // The code jumps to the label that it is given if the answer is the decisive one, and otherwise falls through.
    private void Choose(bool decisive, bool outcome, Label target, Action<Label> write)
    {
        if (decisive == outcome)
        {
            write(target);
            return;
        }

        var decided = il.NewLabel();
        write(decided);
        il.Jump(target);
        il.Mark(decided);
    }

    private void Compare(Comparison plan, Value x, Value y, bool outcome, Label target)
    {
        var (notLongs, notDoubles, done) = (il.NewLabel(), il.NewLabel(), il.NewLabel());
        if (x.MayBeLong && y.MayBeLong)
        {
            il.JumpUnless(x, typeof(IntegerTag), notLongs);
            il.JumpUnless(y, typeof(IntegerTag), notLongs);
            x.LoadBits();
            y.LoadBits();
            il.Jump(JumpFor(plan.Operator, outcome, mayBeUnordered: false), target);
            il.Jump(done);
        }

        il.Mark(notLongs);
        if (ArithmeticEmitter.MayBeDoubles(x, y))
        {
            method.Arithmetic.LoadDoubles(x, y, notDoubles);
            il.Jump(JumpFor(plan.Operator, outcome, mayBeUnordered: true), target);
            il.Jump(done);
        }

        il.Mark(notDoubles);
        CompareAny(plan, x, y);
        il.JumpIf(outcome, target);
        il.Mark(done);
    }

    private void CompareAny(Comparison plan, Value x, Value y)
    {
        Action<Value> load = plan is GeneralComparison ? il.LoadSequence : il.LoadItem;
        il.LoadObject(method.OperatorOf(plan));
        load(x);
        load(y);
        il.LoadExecution();
        if (plan is GeneralComparison)
            il.Call(typeof(GeneralComparisonOperator), nameof(GeneralComparisonOperator.Compare));
        else
            il.Call(typeof(ValueComparisonOperator), nameof(ValueComparisonOperator.Compare));
    }
}

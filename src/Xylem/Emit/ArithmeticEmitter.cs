using System.Reflection.Emit;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>
/// Computes with 64-bit integers and doubles in place. The operator has all other cases, and the errors.
/// </summary>
internal sealed class ArithmeticEmitter(MethodCompiler method, IlWriter il)
{
    /// <summary>Tells whether two numbers may meet as doubles that compiled code can load.</summary>
    public static bool MayBeDoubles(Value x, Value y) =>
        (x.MayBeDouble && MayPromote(y)) || (y.MayBeDouble && MayPromote(x));

    /// <summary>Tells whether two numbers always meet as doubles.</summary>
    public static bool AreDoubles(Value x, Value y) =>
        (x.Form == Form.Double && Promotes(y)) || (y.Form == Form.Double && Promotes(x));

    public Value Evaluate(Calculation plan)
    {
        var (x, y) = (method.First(plan.Left), method.First(plan.Right));
        if (plan.Operator <= ArithmeticOperator.Divide && AreDoubles(x, y))
            return ComputeDoubles(plan.Operator, x, y, otherwise: default);

        var (result, done) = (il.NewRegister(plan.Type), il.NewLabel());
        TryFastPaths(plan.Operator, x, y, result, done);
        il.LoadObject(method.OperatorOf(plan));
        il.LoadItem(x);
        il.LoadItem(y);
        il.LoadExecution();
        il.Receive(il.Call(typeof(CalculationOperator), nameof(CalculationOperator.Apply)), result);
        il.Mark(done);
        return result.Value;
    }

    public Value Evaluate(Sign plan)
    {
        var x = method.First(plan.Operand);
        var (result, done) = (il.NewRegister(plan.Type), il.NewLabel());
        if (plan.IsMinus && x.MayBeLong)
            TryLongs(ArithmeticOperator.Subtract, il.Long(() => il.Load(0)), x, result, done);
        if (plan.IsMinus && x.MayBeDouble)
            TryNegateDouble(x, result, done);

        il.LoadObject(method.OperatorOf(plan));
        il.LoadItem(x);
        il.Receive(il.Call(typeof(SignOperator), nameof(SignOperator.Apply)), result);
        il.Mark(done);
        return result.Value;
    }

    /// <summary>Computes the result and jumps, or else falls through and leaves the result as it was.</summary>
    public void TryFastPaths(ArithmeticOperator op, Value x, Value y, Register result, Label done)
    {
        if (op != ArithmeticOperator.Divide && x.MayBeLong && y.MayBeLong)
            TryLongs(op, x, y, result, done);
        if (op > ArithmeticOperator.Divide || !MayBeDoubles(x, y))
            return;

        var otherwise = il.NewLabel();
        il.Assign(result, ComputeDoubles(op, x, y, otherwise));
        il.Jump(done);
        il.Mark(otherwise);
    }

    /// <summary>Loads two numbers as doubles, or jumps if that is not how they meet.</summary>
    public void LoadDoubles(Value x, Value y, Label otherwise)
    {
        if (x.Form != Form.Double && y.Form != Form.Double)
        {
            var (second, either) = (il.NewLabel(), il.NewLabel());
            il.JumpUnless(x, typeof(DoubleTag), second);
            il.Jump(either);
            il.Mark(second);
            il.JumpUnless(y, typeof(DoubleTag), otherwise);
            il.Mark(either);
        }

        var (left, right) = (Promote(x, otherwise), Promote(y, otherwise));
        il.Load(left);
        il.Load(right);
    }

    /// <summary>A double or a 64-bit integer as a double; it jumps for anything else.</summary>
    public LocalBuilder Promote(Value value, Label otherwise)
    {
        if (IsConstantNumber(value))
        {
            il.Generator.Emit(OpCodes.Ldc_R8, Numbers.ToDouble(value.Constant));
            return il.Keep(typeof(double));
        }

        var (promoted, notDouble, done) = (il.NewLocal(typeof(double)), il.NewLabel(), il.NewLabel());
        if (value.MayBeDouble)
        {
            il.JumpUnless(value, typeof(DoubleTag), notDouble);
            il.LoadBits(value, Form.Double);
            il.Store(promoted);
            il.Jump(done);
        }

        il.Mark(notDouble);
        if (value.Form != Form.Double)
        {
            il.JumpUnless(value, typeof(IntegerTag), otherwise);
            value.LoadBits();
            il.Emit(OpCodes.Conv_R8);
            il.Store(promoted);
        }

        il.Mark(done);
        return promoted;
    }

    private static bool IsConstantNumber(Value value) => value.Constant is { IsPresent: true, Kind.IsNumeric: true };

    private static bool Promotes(Value value) => value.Form != Form.Any || IsConstantNumber(value);

    private static bool MayPromote(Value value) => value.MayBeDouble || value.MayBeLong || IsConstantNumber(value);

    private Value ComputeDoubles(ArithmeticOperator op, Value x, Value y, Label otherwise)
    {
        LoadDoubles(x, y, otherwise);
        il.Emit(op switch
        {
            ArithmeticOperator.Add => OpCodes.Add,
            ArithmeticOperator.Subtract => OpCodes.Sub,
            ArithmeticOperator.Multiply => OpCodes.Mul,
            _ => OpCodes.Div,
        });
        return il.Double(il.Keep(typeof(double)));
    }

    private void TryLongs(ArithmeticOperator op, Value x, Value y, Register result, Label done)
    {
        var (bits, otherwise) = (il.NewLocal(typeof(long)), il.NewLabel());
        il.JumpUnless(x, typeof(IntegerTag), otherwise);
        il.JumpUnless(y, typeof(IntegerTag), otherwise);
        il.LoadInt32((int)op);
        x.LoadBits();
        y.LoadBits();
        il.LoadAddress(bits);
        il.Call(typeof(CalculationOperator), nameof(CalculationOperator.TryApply));
        il.JumpIf(false, otherwise);
        il.Assign(result, il.Long(bits));
        il.Jump(done);
        il.Mark(otherwise);
    }

    private void TryNegateDouble(Value x, Register result, Label done)
    {
        var otherwise = il.NewLabel();
        il.JumpUnless(x, typeof(DoubleTag), otherwise);
        il.LoadBits(x, Form.Double);
        il.Emit(OpCodes.Neg);
        il.Assign(result, il.Double(il.Keep(typeof(double))));
        il.Jump(done);
        il.Mark(otherwise);
    }
}

using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>A variable of the enclosing frame, and the slot in which an inline function has its value.</summary>
internal readonly record struct Capture(Operator Value, int Slot);

internal sealed class InlineFunctionOperator(InlineFunction plan, Routine routine, Capture[] captures) : ItemOperator
{
    public override Item First(Frame frame)
    {
        var captured = captures.Length == 0 ? [] : new Sequence[captures.Length];
        for (var i = 0; i < captures.Length; i++)
            captured[i] = captures[i].Value.Evaluate(frame);
        return new Closure(plan, routine, captures, captured, frame.Execution);
    }

    private sealed class Closure(
        InlineFunction plan, Routine routine, Capture[] captures, Sequence[] captured, Execution execution)
        : FunctionItem
    {
        public override QName? Name => plan.Name;

        public override FunctionType Signature => plan.Signature;

        public override Sequence[] HeldValues => captured;

        public override FunctionItem Holding(Sequence[] values) =>
            new Closure(plan, routine, captures, values, execution);

        public override Sequence Invoke(params ReadOnlySpan<Sequence> arguments)
        {
            var slots = routine.NewSlots();
            for (var i = 0; i < arguments.Length; i++)
                slots[i] = Arguments.Convert(this, i, arguments[i]);
            for (var i = 0; i < captures.Length; i++)
                slots[captures[i].Slot] = captured[i];
            return routine.Call(new Frame(slots, execution));
        }
    }
}

internal sealed class DynamicCallOperator(Operator function, Operator[] arguments) : Operator, IStrictOperator
{
    public override Sequence Evaluate(Frame frame)
    {
        try
        {
            var target = Arguments.Callee(function.First(frame), arguments.Length);
            return arguments switch
            {
                [var only] => target.Invoke(only.Evaluate(frame)),
                [var first, var second] => target.Invoke(first.Evaluate(frame), second.Evaluate(frame)),
                _ => target.Invoke(EvaluateAll(frame)),
            };
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    /// <summary>Raises the error of a wrong arity, which comes before any error in an argument.</summary>
    public void CheckArity(Item target)
    {
        try
        {
            Arguments.Callee(target, arguments.Length);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    /// <summary>Calls the first operand, whose arity has been checked, with the others.</summary>
    public Sequence Apply(ReadOnlySpan<Sequence> operands, Execution execution)
    {
        try
        {
            return operands[0].Single.AsFunction.Invoke(operands[1..]);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    private Sequence[] EvaluateAll(Frame frame) => Array.ConvertAll(arguments, argument => argument.Evaluate(frame));
}

internal sealed class PartialApplicationOperator(Operator function, Operator[] arguments, ImmutableArray<bool> isFixed)
    : ItemOperator
{
    public override Item First(Frame frame)
    {
        try
        {
            var target = Arguments.Callee(function.First(frame), isFixed.Length);
            var values = new Sequence[isFixed.Length];
            for (int i = 0, next = 0; i < values.Length; i++)
            {
                if (isFixed[i])
                    values[i] = Arguments.Convert(target, i, arguments[next++].Evaluate(frame));
            }

            return new PartialFunction(target, values, isFixed);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    private sealed class PartialFunction(FunctionItem target, Sequence[] values, ImmutableArray<bool> isFixed)
        : FunctionItem
    {
        public override FunctionType Signature { get; } =
            target.Signature with { Parameters = [.. target.Signature.Parameters.Where((_, i) => !isFixed[i])] };

        public override Sequence[] HeldValues => [target, .. values];

        public override FunctionItem Holding(Sequence[] values) =>
            new PartialFunction(values[0].Single.AsFunction, values[1..], isFixed);

        public override Sequence Invoke(params ReadOnlySpan<Sequence> arguments)
        {
            Sequence[] all = [.. values];
            for (int i = 0, next = 0; i < all.Length; i++)
            {
                if (!isFixed[i])
                    all[i] = arguments[next++];
            }

            return StackGuard.IsLow
                ? StackGuard.Continue((target, all), static call => call.target.Invoke(call.all))
                : target.Invoke(all);
        }
    }
}

/// <summary>The checks that a call through a function item makes when it runs.</summary>
file static class Arguments
{
    public static FunctionItem Callee(Item item, int count) => item.AsFunction.Arity == count
        ? item.AsFunction
        : throw ErrorCode.XPTY0004.Error($"{Describe.Item(item)} takes {item.AsFunction.Arity} arguments, not {count}");

    public static Sequence Convert(FunctionItem function, int index, Sequence value)
    {
        var required = function.Signature.Parameters[index];
        if (required.ItemType is not FunctionType && required.Matches(value))
            return value;

        // The usual conversions succeed, so the role is not worth formatting in full.
        return FunctionConversion.Apply(value, required, "an argument of the function");
    }
}

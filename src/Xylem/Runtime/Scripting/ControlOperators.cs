using Xylem.Model;

namespace Xylem.Runtime;

// An exit is no exception, which would be slow: it sets a flag, and each operator here then returns what it was given.

internal sealed class ScriptOperator(GlobalOperator[] globals, Operator body) : Operator
{
    // An initializer must see the documents and variables as they are before the first side effect.
    public override Sequence Evaluate(Frame frame)
    {
        foreach (var global in globals)
            global.ComputeEarly(frame.Execution);
        var value = body.Evaluate(frame);
        if (frame.Execution.Script.Version > 0)
            frame.Execution.ReportUpdates();
        return value;
    }
}

internal sealed class ProcedureOperator(TypedSlot[] parameters, Operator body) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var script = frame.Execution.Script;
        script.Enter(frame.Slots, parameters);
        try
        {
            return body.Evaluate(frame);
        }
        finally
        {
            script.Leave();
        }
    }
}

internal sealed class StatementsOperator(Operator[] operands) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var script = frame.Execution.Script;
        for (var i = 0; ; i++)
        {
            var value = operands[i].Evaluate(frame);
            if (script.IsExiting)
                return value;

            frame.Execution.ForgetTime();
            if (i == operands.Length - 1)
                return value;
        }
    }
}

internal sealed class ScriptIfOperator(Operator condition, Operator then, Operator otherwise) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var test = condition.Evaluate(frame);
        return frame.Execution.Script.IsExiting ? test : (condition.Truth(test) ? then : otherwise).Evaluate(frame);
    }
}

internal sealed class ScriptForOperator(int item, int position, int size, Operator input, Operator body) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var (items, script) = (input.Evaluate(frame), frame.Execution.Script);
        if (script.IsExiting)
            return items;

        var (version, count, results) = (script.Version, items.Count, new SequenceBuilder());
        frame.Slots[size] = Item.Integer(count);
        for (long i = 0; i < count; i++)
        {
            frame.Execution.ThrowIfCancelled();
            frame.Slots[item] = script.Version == version ? items[i] : script.Current(items[i]);
            frame.Slots[position] = Item.Integer(i + 1);
            var value = body.Evaluate(frame);
            if (script.IsExiting)
                return value;
            results.Add(value);
        }

        return script.Version == version ? results.Build() : script.Current(results.Build());
    }
}

internal sealed class WhileOperator(Operator condition, Operator body) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var script = frame.Execution.Script;
        while (true)
        {
            frame.Execution.ThrowIfCancelled();
            var test = condition.Evaluate(frame);
            if (script.IsExiting)
                return test;

            frame.Execution.ForgetTime();
            if (!condition.Truth(test))
                return Sequence.Empty;

            var value = body.Evaluate(frame);
            if (script.IsExiting)
                return value;
        }
    }
}

internal sealed class ExitOperator(Operator operand) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var value = operand.Evaluate(frame);
        frame.Execution.ForgetTime();
        frame.Execution.Script.IsExiting = true;
        return value;
    }
}

/// <summary>Evaluates its operand whole, however little of the value is asked for.</summary>
internal sealed class EffectOperator(Operator operand) : Operator
{
    public override Sequence Evaluate(Frame frame) => operand.Evaluate(frame);
}

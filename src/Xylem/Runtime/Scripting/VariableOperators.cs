using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class ScriptLetOperator(int slot, Operator value, Operator body, TypedSlot? typed) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var (first, script) = (value.Evaluate(frame), frame.Execution.Script);
        if (script.IsExiting)
            return first;

        frame.Slots[slot] = first;
        if (typed is null)
            return body.Evaluate(frame);

        script.Enter(frame.Slots, [typed], isProcedure: false);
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

internal sealed class AssignmentOperator(int slot, Operator value) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var (assigned, script) = (value.Evaluate(frame), frame.Execution.Script);
        if (script.IsExiting)
            return assigned;

        frame.Slots[slot] = assigned;
        frame.Execution.ForgetTime();
        return Sequence.Empty;
    }
}

internal sealed class GlobalAssignmentOperator(GlobalOperator target, Operator value) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var (assigned, script) = (value.Evaluate(frame), frame.Execution.Script);
        if (script.IsExiting)
            return assigned;

        target.Write(frame.Execution, assigned);
        frame.Execution.ForgetDerivedValues();
        frame.Execution.ForgetTime();
        return Sequence.Empty;
    }
}

internal sealed class AssignedValueOperator(Operator variable, QName name) : Operator
{
    public static readonly Sequence Unassigned = new Item(new object(), 0);

    public override Sequence Evaluate(Frame frame) =>
        variable.Evaluate(frame) is var value && !value.IsIdenticalTo(Unassigned)
            ? value
            : throw Error(ErrorCode.SXTY0006, $"${name} has not been given a value yet");
}

/// <summary>
/// The value of <c>$x := ($x, E)</c>. If <c>$x</c> is still what this gave last, its array is extended in place, which
/// no earlier value can see. So a loop that collects items takes linear time.
/// </summary>
internal sealed class AppendOperator(int memory, Operator head, Operator[] rest) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        if (frame.Slots[memory].Single.Reference is not Collected collected)
            frame.Slots[memory] = new Item(collected = new Collected(), 0);

        var start = head.Evaluate(frame);
        if (!start.IsIdenticalTo(collected.Items.Build()))
        {
            collected.Items = new SequenceBuilder();
            collected.Items.Add(start);
        }

        foreach (var operand in rest)
            collected.Items.Add(operand.Evaluate(frame));
        return collected.Items.Build();
    }

    private sealed class Collected
    {
        public SequenceBuilder Items;
    }
}

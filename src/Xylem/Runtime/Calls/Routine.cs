using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// Code with a frame of its own: a function, the value of a global variable, or the query body. Its parameters have
/// the first slots. It exists before its body is built, so that calls can be recursive.
/// </summary>
internal sealed class Routine
{
    public Operator Body { get; set; } = ConstantOperator.Empty;

    public int SlotCount { get; set; }

    public Sequence[] NewSlots() => new Sequence[SlotCount];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sequence Call(Frame frame)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((this, frame), static call => call.Item1.Call(call.frame));

        frame.Execution.ThrowIfCancelled();
        var result = Body.Evaluate(frame);
        return result.Single.Reference is Routine ? FinishTailCalls(result, frame) : result;
    }

    public void Push(Frame frame, Output output)
    {
        frame.Execution.ThrowIfCancelled();
        if (StackGuard.IsLow)
            StackGuard.Continue((this, frame, output), static call => call.Item1.Push(call.frame, call.output));
        else
            Body.Push(frame, output);
    }

    /// <summary>
    /// What a body returns, in place of a value, to have this routine called after it. The arguments are in the given
    /// slots, which may be the caller's own.
    /// </summary>
    public Sequence AsTailCall(Frame caller, Sequence[] slots)
    {
        if (slots == caller.Slots)
            return new Item(this, 0);

        caller.Slots[0] = new Item(slots, 0);
        return new Item(this, 1);
    }

    private static Sequence FinishTailCalls(Sequence result, Frame frame)
    {
        for (var left = frame.Execution.Settings.TailCallLimit; result.Single.Reference is Routine next; left--)
        {
            if (left == 0)
                throw ErrorCode.XPDY0130.Error("the recursion has made too many tail calls; it may be endless");
            if (result.Single.Bits != 0)
                frame = frame with { Slots = (Sequence[])frame.Slots[0].Single.Reference! };

            frame.Execution.ThrowIfCancelled();
            result = next.Body.Evaluate(frame);
        }

        return result;
    }
}

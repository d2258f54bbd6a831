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

    public RoutineSource? Source { get; set; }

    /// <summary>Has the compiled body of a function, once there is one.</summary>
    public HotSpot? HotSpot { get; set; }

    public Sequence[] NewSlots() => new Sequence[SlotCount];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sequence Call(Frame frame)
    {
        if (StackGuard.IsLow)
            return CallOnFreshStack(frame);

        frame.Execution.ThrowIfCancelled();
        var result = Run(frame);
        return result.Single.Reference is Routine ? FinishTailCalls(result, frame) : result;
    }

    public void Push(Frame frame, Output output)
    {
        frame.Execution.ThrowIfCancelled();
        if (StackGuard.IsLow)
            PushOnFreshStack(frame, output);
        else
            Body.Push(frame, output);
    }

    /// <summary>What the body returns, in place of a value, to be run again with the slots that it has.</summary>
    public Sequence AsRepetition() => new Item(this, 0);

    /// <summary>What a body returns, in place of a value, to have this routine called after it.</summary>
    /// <param name="execution">It carries the slots.</param>
    /// <param name="slots">New slots, with the arguments in them.</param>
    /// <param name="calls">The number of tail calls: this one, and those that compiled code has made as a loop.</param>
    public Sequence AsTailCall(Execution execution, Sequence[] slots, long calls)
    {
        execution.TailCallSlots = slots;
        return new Item(this, calls);
    }

    /// <summary>Makes the tail call that a body has returned, and all that follow from it.</summary>
    public static Sequence FinishTailCalls(Sequence result, Frame frame)
    {
        for (var left = frame.Execution.Settings.TailCallLimit; result.Single.Reference is Routine next;)
        {
            if ((left -= Math.Max(result.Single.Bits, 1)) < 0)
                throw TooManyTailCalls(frame.Execution.Settings.TailCallLimit);
            if (result.Single.Bits != 0)
                frame = frame with { Slots = frame.Execution.TailCallSlots };

            frame.Execution.ThrowIfCancelled();
            result = next.Run(frame);
        }

        return result;
    }

    private static XylemException TooManyTailCalls(long limit) => ErrorCode.XPDY0130.Error(
        FormattableString.Invariant($"the recursion has passed the limit of {limit} tail calls; it may be endless"));

    private Sequence CallOnFreshStack(Frame frame) => StackGuard.Continue(
        (this, frame), static call => call.Item1.Call(call.frame), frame.Execution.Settings.StackMegabytes);

    private void PushOnFreshStack(Frame frame, Output output) => StackGuard.Continue(
        (this, frame, output),
        static call => call.Item1.Push(call.frame, call.output),
        frame.Execution.Settings.StackMegabytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Sequence Run(Frame frame) =>
        HotSpot?.Enter() is { } code ? code(frame.Execution, frame.Slots) : Body.Evaluate(frame);
}

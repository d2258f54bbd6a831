using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

internal class CallOperator(Routine callee, Operator[] arguments, bool mayReturnNodes) : Operator
{
    public Routine Callee { get; } = callee;

    protected Operator[] Arguments { get; } = arguments;

    public override Sequence Evaluate(Frame frame)
    {
        // Not through Call, which would add a frame to each level of a recursion.
        try
        {
            return Callee.Call(Enter(frame));
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    public override void Push(Frame frame, Output output)
    {
        if (mayReturnNodes)
            Callee.Push(Enter(frame), output);
        else
            output.Append(Call(frame), Position);
    }

    /// <summary>Makes the tail call that the callee's compiled code has returned.</summary>
    public Sequence Finish(Sequence tailCall, Execution execution)
    {
        try
        {
            return Routine.FinishTailCalls(tailCall, new Frame([], execution));
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    protected Frame Enter(Frame frame)
    {
        var slots = Callee.NewSlots();
        for (var i = 0; i < Arguments.Length; i++)
            slots[i] = Arguments[i].Evaluate(frame);
        return new Frame(slots, frame.Execution);
    }

    private Sequence Call(Frame frame)
    {
        try
        {
            return Callee.Call(Enter(frame));
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

/// <summary>
/// A call whose result is its caller's. Only the caller's <see cref="Routine"/> sees what it evaluates to.
/// </summary>
/// <param name="callee">The function.</param>
/// <param name="arguments">Its arguments.</param>
/// <param name="spareSlots">
/// If a function calls itself, the first of the slots that hold the new arguments; else -1.
/// </param>
internal sealed class TailCallOperator(Routine callee, Operator[] arguments, int spareSlots)
    : CallOperator(callee, arguments, mayReturnNodes: false)
{
    public override Sequence Evaluate(Frame frame)
    {
        if (spareSlots < 0)
            return Callee.AsTailCall(frame.Execution, Enter(frame).Slots, calls: 1);

        var slots = frame.Slots;
        for (var i = 0; i < Arguments.Length; i++)
            slots[spareSlots + i] = Arguments[i].Evaluate(frame);
        for (var i = 0; i < Arguments.Length; i++)
            slots[i] = slots[spareSlots + i];
        return Callee.AsRepetition();
    }
}

internal sealed class ExternalCallOperator(DeclaredFunction function, Operator[] arguments) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var implementation = frame.Execution.Settings.Functions?.Invoke(function.Name, arguments.Length)
            ?? throw Error(
                ErrorCode.XPST0017, $"the external function {function.Name}#{arguments.Length} has no implementation");
        try
        {
            return frame.Execution.Current(
                implementation(Array.ConvertAll(arguments, argument => argument.Evaluate(frame))));
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

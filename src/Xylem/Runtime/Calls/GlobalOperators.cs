using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>What one execution knows of a global variable.</summary>
internal struct GlobalValue
{
    public Sequence Value;
    public XylemException? Failure;
    public bool IsKnown;
    public bool IsBeingComputed;
}

internal sealed class GlobalOperator(GlobalVariable variable, int index, Routine routine) : Operator
{
    public override Sequence Evaluate(Frame frame) => Read(frame.Execution);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Sequence Read(Execution execution)
    {
        ref var global = ref execution.Globals[index];
        return global.IsKnown ? global.Value : Compute(execution, ref global);
    }

    public void Write(Execution execution, Sequence value) =>
        execution.Globals[index] = new GlobalValue { Value = value, IsKnown = true };

    /// <summary>Computes the value now. An error is kept for whoever reads the variable.</summary>
    public void ComputeEarly(Execution execution)
    {
        try
        {
            Read(execution);
        }
        catch (XylemException error)
        {
            execution.Globals[index].Failure = error;
        }
    }

    private Sequence Compute(Execution execution, ref GlobalValue global)
    {
        if (global.Failure is { } failure)
        {
            Mark(failure);
            throw failure;
        }

        if (global.IsBeingComputed)
        {
            throw Error(
                execution.Settings.Circularity,
                $"{(variable.Name is { } name ? $"${name}" : "a value")} depends on itself");
        }

        global.IsBeingComputed = true;
        try
        {
            global.Value = routine.Call(new Frame(routine.NewSlots(), execution));
            global.IsKnown = true;
            return global.Value;
        }
        catch (XylemException error) when (Mark(error))
        {
            throw;
        }
        finally
        {
            global.IsBeingComputed = false;
        }
    }

    private bool Mark(XylemException error)
    {
        error.IsUncatchable |= variable.Name is not null;
        return error.Locate(Position);
    }
}

internal sealed class ExternalValueOperator(QName? name, SequenceType declaredType, Operator fallback) : Operator
{
    public override Sequence Evaluate(Frame frame) =>
        frame.Execution.Settings.Streams?.Open(name, declaredType)?.Rest() ?? Whole(frame);

    public override ItemIterator Iterate(Frame frame) =>
        frame.Execution.Settings.Streams?.Open(name, declaredType) ?? Whole(frame).Iterate();

    private Sequence Whole(Frame frame) =>
        frame.Execution.Settings.Variables?.Invoke(name, declaredType) ?? fallback.Evaluate(frame);
}

using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class ConstantOperator(Sequence value) : Operator
{
    public static readonly ConstantOperator Empty = new(Sequence.Empty);

    private readonly Item first = value.First;

    public override Sequence Evaluate(Frame frame) => value;

    public override Item First(Frame frame) => first;
}

internal sealed class FailOperator(ErrorCode code, string message) : Operator
{
    public override Sequence Evaluate(Frame frame) => throw Error(code, message);
}

internal sealed class SlotOperator(int slot) : Operator
{
    public override Sequence Evaluate(Frame frame) => frame.Slots[slot];

    public override Item First(Frame frame) => frame.Slots[slot].First;
}

/// <summary>Reads a variable that holds at most one item.</summary>
internal sealed class ItemSlotOperator(int slot) : Operator
{
    public override Sequence Evaluate(Frame frame) => frame.Slots[slot];

    public override Item First(Frame frame) => frame.Slots[slot].Single;
}

/// <summary>Reads a variable whose value is computed on first use.</summary>
internal sealed class LazySlotOperator(int slot, Operator value) : Operator
{
    /// <summary>What the slot holds until then.</summary>
    public static readonly Item UnsetValue = new(new Marker(), 0);

    public static readonly ConstantOperator Unset = new(UnsetValue);

    public override Sequence Evaluate(Frame frame)
    {
        var known = frame.Slots[slot];
        return known.Single.Reference is Marker ? frame.Slots[slot] = value.Evaluate(frame) : known;
    }

    internal sealed class Marker;
}

/// <summary>An operator whose value is that of another, which it picks each time.</summary>
internal abstract class ForwardingOperator : Operator
{
    public override Sequence Evaluate(Frame frame) => Choose(frame).Evaluate(frame);

    public override Item First(Frame frame) => Choose(frame).First(frame);

    public override bool Test(Frame frame) => Choose(frame).Test(frame);

    public override bool Exists(Frame frame) => Choose(frame).Exists(frame);

    public override long Count(Frame frame) => Choose(frame).Count(frame);

    public override ItemIterator Iterate(Frame frame) => Choose(frame).Iterate(frame);

    public override void AddTo(Frame frame, ref SequenceBuilder items) => Choose(frame).AddTo(frame, ref items);

    public override void Push(Frame frame, Output output) => Choose(frame).Push(frame, output);

    protected abstract Operator Choose(Frame frame);
}

internal sealed class IfOperator : ForwardingOperator
{
    private readonly Operator condition, then, otherwise;

    public IfOperator(Operator condition, Operator then, Operator otherwise)
    {
        (this.condition, this.then, this.otherwise) = (condition, then, otherwise);
        Laziness = then.Laziness > otherwise.Laziness ? then.Laziness : otherwise.Laziness;
    }

    protected override Operator Choose(Frame frame) => condition.Test(frame) ? then : otherwise;
}

internal sealed class LetOperator : ForwardingOperator
{
    private readonly int slot;
    private readonly Operator value, body;

    public LetOperator(int slot, Operator value, Operator body)
    {
        (this.slot, this.value, this.body) = (slot, value, body);
        Laziness = body.Laziness;
    }

    protected override Operator Choose(Frame frame)
    {
        frame.Slots[slot] = value.Evaluate(frame);
        return body;
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// Stands around the body of a loop, and runs its compiled code as soon as there is any, in the middle of the loop.
/// Code computes a whole value, so it is used only where the interpreter would compute the whole value too.
/// </summary>
internal sealed class TieredOperator : Operator
{
    private readonly Operator inner;
    private readonly HotSpot value, count;
    private readonly HotSpot? choice;
    private readonly bool isWhole, isBoolean, isAtomic;

    public TieredOperator(Plan plan, Operator inner, HotSpot value, HotSpot count, HotSpot? choice)
    {
        (this.inner, this.value, this.count, this.choice) = (inner, value, count, choice);
        (Position, Laziness) = (plan.Position, inner.Laziness);
        isWhole = plan.Type.IsAtMostOne || inner.Laziness == Laziness.None;
        isBoolean = isWhole && plan.Type.IsAtMostOne && plan.Type.ItemType == ItemType.Boolean;
        isAtomic = isWhole && plan.Type.ItemType is AtomicItemType;
    }

    public override Sequence Evaluate(Frame frame) =>
        value.Enter() is { } code ? code(frame.Execution, frame.Slots) : inner.Evaluate(frame);

    public override Item First(Frame frame) =>
        isWhole && value.Enter() is { } code ? code(frame.Execution, frame.Slots).First : Rest(frame).First(frame);

    public override bool Test(Frame frame) => isBoolean && value.Enter() is { } code
        ? code(frame.Execution, frame.Slots).Single.AsBoolean
        : Choose(frame).Test(frame);

    public override bool Exists(Frame frame) =>
        isWhole && value.Enter() is { } code ? !code(frame.Execution, frame.Slots).IsEmpty : Rest(frame).Exists(frame);

    public override long Count(Frame frame) =>
        count.Enter() is { } code ? code(frame.Execution, frame.Slots).Single.Bits : inner.Count(frame);

    public override ItemIterator Iterate(Frame frame) => isWhole && value.Enter() is { } code
        ? code(frame.Execution, frame.Slots).Iterate()
        : Rest(frame).Iterate(frame);

    public override void AddTo(Frame frame, ref SequenceBuilder items)
    {
        if (value.Enter() is { } code)
            items.Add(code(frame.Execution, frame.Slots));
        else
            inner.AddTo(frame, ref items);
    }

    // Nodes are left to the interpreter, where a constructor that is pushed builds no tree.
    public override void Push(Frame frame, Output output)
    {
        if (isAtomic && value.Enter() is { } code)
            output.Append(code(frame.Execution, frame.Slots), Position);
        else
            Choose(frame).Push(frame, output);
    }

    private Operator Rest(Frame frame) => isWhole ? inner : Choose(frame);

    private Operator Choose(Frame frame) =>
        choice?.Enter() is { } code ? (Operator)code(frame.Execution, frame.Slots).Single.Reference! : inner;
}

using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class FilterOperator(FocusSlots focus, Operator input, Operator predicate, bool mayBeNumeric)
    : LazyOperator(Laziness.Possible)
{
    public override Sequence Evaluate(Frame frame)
    {
        var items = new SequenceBuilder();
        AddTo(frame, ref items);
        return items.Build();
    }

    public override void AddTo(Frame frame, ref SequenceBuilder items)
    {
        var loop = new FocusCursor(focus, input, frame, mayStopEarly: false);
        while (NextMatch(ref loop, frame) is { IsPresent: true } item)
            items.Add(item);
    }

    public override Item First(Frame frame)
    {
        var loop = new FocusCursor(focus, input, frame, mayStopEarly: true);
        return NextMatch(ref loop, frame);
    }

    public override long Count(Frame frame)
    {
        long count = 0;
        var loop = new FocusCursor(focus, input, frame, mayStopEarly: false);
        while (NextMatch(ref loop, frame).IsPresent)
            count++;
        return count;
    }

    public override void Push(Frame frame, Output output)
    {
        var loop = new FocusCursor(focus, input, frame, mayStopEarly: false);
        while (NextMatch(ref loop, frame) is { IsPresent: true } item)
            output.Append(item, Position);
    }

    public override ItemIterator Iterate(Frame frame) =>
        new Matches(this, new FocusCursor(focus, input, frame, mayStopEarly: true), frame);

    private Item NextMatch(ref FocusCursor loop, Frame frame)
    {
        while (loop.Next() is { IsPresent: true } item)
        {
            if (mayBeNumeric ? Selects(predicate.Evaluate(frame), loop.Position) : predicate.Test(frame))
                return item;
        }

        return Item.Absent;
    }

    public bool Selects(Sequence value, long position) =>
        InvariantFilterOperator.PositionOf(value) is { } selected ? selected == position : Truth(value);

    private sealed class Matches(FilterOperator filter, FocusCursor loop, Frame frame) : ItemIterator
    {
        public override Item Next() => filter.NextMatch(ref loop, frame);
    }
}

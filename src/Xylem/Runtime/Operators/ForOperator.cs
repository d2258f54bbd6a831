using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class ForOperator(FocusSlots focus, Operator input, Operator body, bool isBodyAtMostOne) : LazyOperator
{
    public override Sequence Evaluate(Frame frame)
    {
        var items = new SequenceBuilder();
        AddTo(frame, ref items);
        return items.Build();
    }

    public override void AddTo(Frame frame, ref SequenceBuilder items)
    {
        for (var loop = new FocusCursor(focus, input, frame, mayStopEarly: false); loop.Next().IsPresent;)
            body.AddTo(frame, ref items);
    }

    public override Item First(Frame frame)
    {
        for (var loop = new FocusCursor(focus, input, frame, mayStopEarly: true); loop.Next().IsPresent;)
        {
            if (body.First(frame) is { IsPresent: true } item)
                return item;
        }

        return Item.Absent;
    }

    public override long Count(Frame frame)
    {
        long count = 0;
        for (var loop = new FocusCursor(focus, input, frame, mayStopEarly: false); loop.Next().IsPresent;)
        {
            if ((count += body.Count(frame)) < 0)
                throw Error(ErrorCode.XPDY0130, "the sequence has too many items to count");
        }

        return count;
    }

    public override void Push(Frame frame, Output output)
    {
        for (var loop = new FocusCursor(focus, input, frame, mayStopEarly: false); loop.Next().IsPresent;)
            body.Push(frame, output);
    }

    public override ItemIterator Iterate(Frame frame)
    {
        var loop = new FocusCursor(focus, input, frame, mayStopEarly: true);
        return isBodyAtMostOne ? new Singles(loop, body, frame) : new Flattened(loop, body, frame);
    }

    private sealed class Singles(FocusCursor loop, Operator body, Frame frame) : ItemIterator
    {
        public override Item Next()
        {
            while (loop.Next().IsPresent)
            {
                if (body.First(frame) is { IsPresent: true } item)
                    return item;
            }

            return Item.Absent;
        }
    }

    private sealed class Flattened(FocusCursor loop, Operator body, Frame frame) : ItemIterator
    {
        private ItemReader current;

        public override Item Next()
        {
            Item item;
            while ((item = current.Next()).IsAbsent && loop.Next().IsPresent)
                current = ItemReader.ForSome(body, frame);
            return item;
        }
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>A start or end condition, with the slots of its variables.</summary>
internal sealed record WindowBoundary(int Current, int Position, int Previous, int Next, Operator When)
{
    public void Bind(Frame frame, Sequence items, long index)
    {
        frame.Slots[Current] = items[index];
        frame.Slots[Position] = Item.Integer(index + 1);
        frame.Slots[Previous] = index > 0 ? items[index - 1] : Item.Absent;
        frame.Slots[Next] = items.Slice(index + 1, 1);
    }

    /// <summary>The first index, from a given one, at which the condition holds; or the number of items.</summary>
    public long Find(Frame frame, Sequence items, long index)
    {
        for (var count = items.Count; index < count; index++)
        {
            frame.Execution.ThrowIfCancelled();
            Bind(frame, items, index);
            if (When.Test(frame))
                break;
        }

        return index;
    }
}

internal sealed class WindowOperator(
    Window plan, Operator input, WindowBoundary start, WindowBoundary? end, int slot, Operator body) : LazyOperator
{
    public override ItemIterator Iterate(Frame frame) => ItemIterator.From(Results(frame));

    public override void Push(Frame frame, Output output)
    {
        foreach (var window in Windows(frame))
        {
            frame.Slots[slot] = window;
            body.Push(frame, output);
        }
    }

    private IEnumerable<Item> Results(Frame frame)
    {
        foreach (var window in Windows(frame))
        {
            frame.Slots[slot] = window;
            for (var items = ItemReader.ForAll(body, frame); items.Next() is { IsPresent: true } item;)
                yield return item;
        }
    }

    // The variables of both conditions are bound when a window is given.
    private IEnumerable<Sequence> Windows(Frame frame)
    {
        var items = input.Evaluate(frame);
        var count = items.Count;
        for (var first = start.Find(frame, items, 0); first < count;)
        {
            var last = end?.Find(frame, items, first) ?? start.Find(frame, items, first + 1) - 1;
            if (last < count || !plan.OnlyEnd)
            {
                start.Bind(frame, items, first);
                yield return items.Slice(first, last - first + 1);
            }

            first = end is null ? last + 1 : start.Find(frame, items, (plan.IsSliding ? first : last) + 1);
        }
    }
}

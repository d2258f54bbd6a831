using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>Gives each window's result as soon as the window is known, and reads no further until then.</summary>
internal sealed class WindowOperator(
    Window plan, Operator input, WindowBoundary start, WindowBoundary? end, int slot, Operator body) : LazyOperator
{
    private readonly long? distance = WindowLength.DistanceOf(plan);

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

    private IEnumerable<Sequence> Windows(Frame frame)
    {
        var search = new WindowSearch(plan, start, end, frame, new WindowBuffer(input, frame));
        return plan.Form switch
        {
            WindowForm.Subsequences => search.Subsequences(),

            // Where windows do not overlap, or all have one length, the two orders are the same.
            WindowForm.Landmark => search.ByEnd(),
            WindowForm.ByEnd when plan.IsSliding && distance is null && !plan.EndsAtNewStart => search.ByEnd(),
            _ => search.ByStart(distance),
        };
    }
}

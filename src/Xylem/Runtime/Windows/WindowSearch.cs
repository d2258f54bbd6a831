using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>One pass over the input of a window clause. Both conditions are bound at each window.</summary>
internal sealed class WindowSearch(
    Window plan, WindowBoundary start, WindowBoundary? end, Frame frame, WindowBuffer items)
{
    /// <param name="distance">How far the end of each window is from its start, if that is fixed.</param>
    public IEnumerable<Sequence> ByStart(long? distance)
    {
        var endsAtStart = end is null || plan.EndsAtNewStart;
        for (var first = NextStart(0); first < items.Count;)
        {
            var last = endsAtStart ? Find(start, first + 1) - 1 : first + distance ?? Find(end!, first);
            var isClosed = items.Has(endsAtStart ? last + 1 : last);
            if (isClosed || !plan.OnlyEnd)
                yield return Bound(first, Math.Min(last, items.Count - 1));

            first = endsAtStart ? last + 1 : NextStart((plan.IsSliding ? first : last) + 1);
            items.ReleaseBefore(first);
        }
    }

    public IEnumerable<Sequence> ByEnd()
    {
        List<(long First, long LastGiven)> open = [];
        for (long index = 0; items.Has(index); index++)
        {
            // The older windows go first, since the start condition may wait for the next item.
            var kept = 0;
            var mayStart = true;
            for (var i = 0; i < open.Count || (mayStart && Opens(open, index, out mayStart)); i++)
            {
                var first = open[i].First;
                var ends = Ends(first, index);
                if (ends)
                    yield return Bound(first, index);
                if (!ends || plan.Form == WindowForm.Landmark)
                    open[kept++] = (first, ends ? index : -1);
            }

            open.RemoveRange(kept, open.Count - kept);
            items.ReleaseBefore(kept > 0 ? open[0].First : index + 1);
        }

        foreach (var (first, lastGiven) in open)
        {
            if (!plan.OnlyEnd && lastGiven < items.Count - 1)
                yield return Bound(first, items.Count - 1);
        }
    }

    /// <summary>In the order of their last items, and then of their items from the first on.</summary>
    public IEnumerable<Sequence> Subsequences()
    {
        for (var last = 0; items.Has(last); last++)
        {
            // A binary number that counts up, with a digit for each earlier item.
            var isLeftOut = new bool[last];
            for (var digit = 0; digit >= 0;)
            {
                frame.Execution.ThrowIfCancelled();
                yield return Chosen(isLeftOut);
                for (digit = last - 1; digit >= 0 && isLeftOut[digit]; digit--)
                    isLeftOut[digit] = false;
                if (digit >= 0)
                    isLeftOut[digit] = true;
            }
        }
    }

    private Sequence Chosen(bool[] isLeftOut)
    {
        var chosen = new SequenceBuilder();
        for (var index = 0; index <= isLeftOut.Length; index++)
        {
            if (index == isLeftOut.Length || !isLeftOut[index])
                chosen.Add(items[index]);
        }

        return chosen.Build();
    }

    private bool Opens(List<(long First, long LastGiven)> open, long index, out bool mayStartAnother)
    {
        mayStartAnother = false;
        if (!start.HoldsAt(frame, items, index))
            return false;

        open.Add((index, -1));
        return true;
    }

    private bool Ends(long first, long index)
    {
        if (plan.EndsAtNewStart)
            return items.Has(index + 1) && start.HoldsAt(frame, items, index + 1);

        start.Bind(frame, items, first);
        return end!.HoldsAt(frame, items, index);
    }

    private Sequence Bound(long first, long last)
    {
        start.Bind(frame, items, first);
        end?.Bind(frame, items, last);
        return items.Between(first, last);
    }

    // No window is open, so the items that start none can go.
    private long NextStart(long index)
    {
        for (; items.Has(index); index++)
        {
            items.ReleaseBefore(index);
            if (start.HoldsAt(frame, items, index))
                break;
        }

        return index;
    }

    /// <summary>The first index, from a given one, at which a condition holds; or the number of items.</summary>
    private long Find(WindowBoundary boundary, long index)
    {
        while (items.Has(index) && !boundary.HoldsAt(frame, items, index))
            index++;
        return index;
    }
}

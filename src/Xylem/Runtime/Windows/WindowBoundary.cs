using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>A start or end condition. It binds only variables that are read, so it looks ahead only if asked.</summary>
internal sealed class WindowBoundary(WindowCondition condition, Operator when, FrameLayout layout)
{
    private readonly int current = layout.SlotIfRead(condition.Current);
    private readonly int position = layout.SlotIfRead(condition.Position);
    private readonly int previous = layout.SlotIfRead(condition.Previous);
    private readonly int next = layout.SlotIfRead(condition.Next);

    public void Bind(Frame frame, WindowBuffer items, long index)
    {
        if (current >= 0)
            frame.Slots[current] = items[index];
        if (position >= 0)
            frame.Slots[position] = Item.Integer(index + 1);
        if (previous >= 0)
            frame.Slots[previous] = index > 0 ? items[index - 1] : Item.Absent;
        if (next >= 0)
            frame.Slots[next] = items.Has(index + 1) ? items[index + 1] : Item.Absent;
    }

    public bool HoldsAt(Frame frame, WindowBuffer items, long index)
    {
        frame.Execution.ThrowIfCancelled();
        Bind(frame, items, index);
        return when.Test(frame);
    }
}

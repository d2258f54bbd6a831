using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>The slots of a loop's variables; -1 for a position or a size that nothing reads.</summary>
internal readonly record struct FocusSlots(int Item, int Position, int Size);

/// <summary>Binds a loop's variables to each item of its input in turn.</summary>
internal struct FocusCursor
{
    private readonly FocusSlots slots;
    private readonly Frame frame;
    private ItemReader items;

    public FocusCursor(FocusSlots slots, Operator input, Frame frame, bool mayStopEarly)
    {
        (this.slots, this.frame) = (slots, frame);
        if (slots.Size >= 0)
        {
            items = new ItemReader(input.Evaluate(frame));
            frame.Slots[slots.Size] = Item.Integer(items.Length);
        }
        else
        {
            items = mayStopEarly ? ItemReader.ForSome(input, frame) : ItemReader.ForAll(input, frame);
        }
    }

    public long Position { get; private set; }

    /// <summary>Binds the next item and gives it, or gives absent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Item Next()
    {
        var item = items.Next();
        if (item.IsAbsent)
            return item;

        frame.Execution.ThrowIfCancelled();
        if (item.IsNode)
            items.PrefetchNodes();
        frame.Slots[slots.Item] = item;
        Position++;
        if (slots.Position >= 0)
            frame.Slots[slots.Position] = Item.Integer(Position);
        return item;
    }
}

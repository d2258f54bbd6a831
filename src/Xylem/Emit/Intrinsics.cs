using System.Runtime.CompilerServices;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>The small steps that compiled code calls, most of which the JIT compiler inlines.</summary>
internal static class Intrinsics
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static Frame FrameOf(Sequence[] slots, Execution execution) => new(slots, execution);

    [MethodImpl(Inline)]
    public static Sequence SequenceOf(object? reference, long bits) => new Item(reference, bits);

    public static long TailCallLimitOf(Execution execution) => execution.Settings.TailCallLimit;

    [MethodImpl(Inline)]
    public static long CountOf(Sequence items) => items.Count;

    [MethodImpl(Inline)]
    public static Item FirstOf(Sequence items) => items.First;

    /// <summary>The item at an index, counted from 0, that is in range.</summary>
    [MethodImpl(Inline)]
    public static Item ItemOf(Sequence items, long index) => items[index];

    [MethodImpl(Inline)]
    public static Item ItemAt(Sequence items, long position) =>
        (ulong)(position - 1) < (ulong)items.Count ? items[position - 1] : Item.Absent;

    /// <summary>Gives the number of integers in a range, unless there are too many to count.</summary>
    [MethodImpl(Inline)]
    public static bool TryMeasureRange(long first, long last, out long length)
    {
        length = last < first ? 0 : last - first + 1;
        return length > 0 || last < first;
    }

    [MethodImpl(Inline)]
    public static void AddItem(ref SequenceBuilder items, Item item) => items.Add(item);

    public static void AddSequence(ref SequenceBuilder items, Sequence sequence) => items.Add(sequence);

    [MethodImpl(Inline)]
    public static long AddCounts(long x, long y, Operator counted) => x + y >= 0 ? x + y : throw TooMany(counted);

    [MethodImpl(Inline)]
    public static void SetOperand(ref OperandBuffer buffer, int index, Sequence value) => buffer[index] = value;

    [MethodImpl(Inline)]
    public static ReadOnlySpan<Sequence> OperandsOf(ref OperandBuffer buffer, int count) => buffer[..count];

    /// <summary>
    /// Adds all the values to the total of a call of fn:sum, after atomizing them if there is the means.
    /// </summary>
    public static Item Sum(Item total, Sequence values, AtomizeOperator? atomizer, Operator call, Execution execution)
    {
        try
        {
            foreach (var value in values)
            {
                execution.ThrowIfCancelled();
                foreach (var addend in atomizer?.Apply(value) ?? value)
                    total = SumFunctions.Accumulate(total, addend, execution);
            }

            return total;
        }
        catch (XylemException error) when (error.Locate(call.Position))
        {
            throw;
        }
    }

    private static XylemException TooMany(Operator counted) =>
        ErrorCode.XPDY0130.Error("the sequence has too many items to count", counted.Position);
}

/// <summary>Room on the stack for the operands of a strict operator.</summary>
[InlineArray(Coverage.MostOperands)]
internal struct OperandBuffer
{
    private Sequence first;
}

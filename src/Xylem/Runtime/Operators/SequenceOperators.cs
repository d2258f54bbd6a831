using System.Numerics;
using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class SequenceOperator(Operator[] operands) : LazyOperator(Laziness.Possible)
{
    public override Sequence Evaluate(Frame frame)
    {
        var items = new SequenceBuilder();
        AddTo(frame, ref items);
        return items.Build();
    }

    public override void AddTo(Frame frame, ref SequenceBuilder items)
    {
        foreach (var operand in operands)
            operand.AddTo(frame, ref items);
    }

    public override Item First(Frame frame)
    {
        foreach (var operand in operands)
        {
            if (operand.First(frame) is { IsPresent: true } item)
                return item;
        }

        return Item.Absent;
    }

    public override long Count(Frame frame)
    {
        long count = 0;
        foreach (var operand in operands)
        {
            if ((count += operand.Count(frame)) < 0)
                throw Error(ErrorCode.XPDY0130, "the sequence has too many items to count");
        }

        return count;
    }

    public override void Push(Frame frame, Output output)
    {
        foreach (var operand in operands)
            operand.Push(frame, output);
    }

    public override ItemIterator Iterate(Frame frame) => new Items(operands, frame);

    private sealed class Items(Operator[] operands, Frame frame) : ItemIterator
    {
        private ItemReader current;
        private int next;

        public override Item Next()
        {
            Item item;
            while ((item = current.Next()).IsAbsent && next < operands.Length)
                current = ItemReader.ForSome(operands[next++], frame);
            return item;
        }
    }
}

internal sealed class RangeOperator(Operator firstOperand, Operator lastOperand) : Operator
{
    public override Sequence Evaluate(Frame frame) => Between(firstOperand.First(frame), lastOperand.First(frame));

    /// <summary>Items that compare with some values as the range does; few, even if it is beyond 64 bits.</summary>
    public Sequence ToCompareWith(Sequence values, Frame frame)
    {
        var (first, last) = (firstOperand.First(frame), lastOperand.First(frame));
        if ((first.IsLong && last.IsLong) || first.IsAbsent || last.IsAbsent || first.AsBigInteger > last.AsBigInteger
            || values.IsEmpty || values.IsMany || values.Single.Kind != ItemKind.Integer)
        {
            return Between(first, last);
        }

        var nearest = BigInteger.Clamp(values.Single.AsBigInteger, first.AsBigInteger, last.AsBigInteger);
        return Sequence.Of(first, last, Item.Integer(nearest));
    }

    public Sequence Between(Item first, Item last)
    {
        if (first.IsLong && last.IsLong && (last.Bits < first.Bits || last.Bits - first.Bits + 1 > 0))
            return last.Bits < first.Bits ? Sequence.Empty : Sequence.Range(first.Bits, last.Bits - first.Bits + 1);
        return first.IsAbsent || last.IsAbsent ? Sequence.Empty : Beyond64Bits(first.AsBigInteger, last.AsBigInteger);
    }

    private Sequence Beyond64Bits(BigInteger first, BigInteger last)
    {
        const int Longest = 1 << 24;
        if (last - first >= Longest)
            throw Error(ErrorCode.XPDY0130, $"the range from {first} to {last} has too many items");

        var items = new SequenceBuilder();
        for (var next = first; next <= last; next++)
            items.Add(Item.Integer(next));
        return items.Build();
    }
}

internal sealed class CountOperator(Operator input) : ItemOperator
{
    public override Item First(Frame frame) => Item.Integer(input.Count(frame));
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

internal sealed class OrderByOperator(OrderBy plan, Operator input) : Operator
{
    private const int Batch = 4096;

    public override Sequence Evaluate(Frame frame) =>
        plan.Limit <= Batch / 4 ? BestOfBatches(frame) : Sort(input.Evaluate(frame), frame);

    // The best so far stand before the later tuples, so the order stays stable, and only a batch is ever held.
    private Sequence BestOfBatches(Frame frame)
    {
        var held = new SequenceBuilder();
        for (var tuples = ItemReader.ForAll(input, frame); tuples.Next() is { IsPresent: true } tuple;)
        {
            held.Add(tuple);
            if (held.Count < Batch)
                continue;

            var best = Sort(held.Build(), frame);
            held = new SequenceBuilder();
            held.Add(best);
        }

        return Sort(held.Build(), frame);
    }

    private Sequence Sort(Sequence tuples, Frame frame)
    {
        if (!tuples.IsMany)
            return tuples;

        try
        {
            var columns = new SortColumn[plan.Keys.Length];
            for (var i = 0; i < columns.Length; i++)
                columns[i] = SortColumn.Of(KeysOf(tuples.AsSpan(), i), plan.Keys[i], frame.Execution);
            var order = new TupleOrder(columns);
            var count = (int)tuples.Count;
            var indexes = plan.Limit <= count / 4 ? order.Least(count, (int)plan.Limit) : order.All(count);
            return Sequence.Of(Array.ConvertAll(indexes, index => tuples[index]));
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    private static Item[] KeysOf(ReadOnlySpan<Item> tuples, int field)
    {
        var keys = new Item[tuples.Length];
        for (var i = 0; i < keys.Length; i++)
            keys[i] = TupleItem.FieldsOf(tuples[i])[field].Single;
        return keys;
    }

    /// <summary>Orders tuples by their indexes, which also break ties, so that any sort is stable.</summary>
    private sealed class TupleOrder(SortColumn[] columns)
    {
        public int[] All(int count)
        {
            var indexes = new int[count];
            for (var i = 0; i < count; i++)
                indexes[i] = i;
            Array.Sort(indexes, Compare);
            return indexes;
        }

        // A heap holds the best so far, with the worst of them on top.
        public int[] Least(int count, int wanted)
        {
            var best = new PriorityQueue<int, int>(wanted, Comparer<int>.Create((x, y) => Compare(y, x)));
            for (var i = 0; i < count; i++)
            {
                if (i < wanted)
                    best.Enqueue(i, i);
                else
                    best.EnqueueDequeue(i, i);
            }

            var indexes = new int[wanted];
            while (best.Count > 0)
                indexes[best.Count - 1] = best.Dequeue();
            return indexes;
        }

        private int Compare(int x, int y)
        {
            foreach (var column in columns)
            {
                if (column.Compare(x, y) is not 0 and var order)
                    return order;
            }

            return x - y;
        }
    }
}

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
}

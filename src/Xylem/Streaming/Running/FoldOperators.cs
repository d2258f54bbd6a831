using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Streaming;

internal sealed class StreamedFoldOperator(Operator origin, int partSlot, Accumulators accumulators) : ItemOperator
{
    public override Item First(Frame frame)
    {
        var states = accumulators.Start();
        var first = origin.First(frame);
        var rest = StreamedPathOperator.RestOf(first);
        frame.Slots[partSlot] = first;
        accumulators.Feed(states, frame);
        while (rest?.Next() is { } part)
        {
            frame.Slots[partSlot] = part;
            accumulators.Feed(states, frame);
        }

        return accumulators.Results([], states, frame.Execution);
    }
}

internal sealed class FoldedGroupsOperator(
    Operator input, ImmutableArray<Collation> collations, int tupleSlot, Accumulators accumulators) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var numbers = new GroupKeys(collations, frame.Execution);
        List<(Sequence[] Keys, Accumulator[] States)> groups = [];
        for (var tuples = ItemReader.ForAll(input, frame); tuples.Next() is { IsPresent: true } tuple;)
        {
            var fields = TupleItem.FieldsOf(tuple);
            var group = numbers.NumberOf(fields);
            if (group == groups.Count)
                groups.Add((fields[..collations.Length], accumulators.Start()));
            frame.Slots[tupleSlot] = tuple;
            accumulators.Feed(groups[group].States, frame);
        }

        return Sequence.From(groups.Select(group => accumulators.Results(group.Keys, group.States, frame.Execution)));
    }
}

internal sealed class AccumulatedOperator(Operator tuple, int index) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var value = TupleItem.FieldsOf(tuple.First(frame))[index];
        return value.Single.Reference is DeferredError deferred ? throw deferred.Error : value;
    }
}

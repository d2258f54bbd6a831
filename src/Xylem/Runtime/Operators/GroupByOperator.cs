using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class GroupByOperator(Operator input, ImmutableArray<Collation> collations) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var keys = new GroupKeys(collations, frame.Execution);
        var firstTuples = new List<Sequence[]>();
        GroupedColumn[]? columns = null;
        for (var tuples = ItemReader.ForAll(input, frame); tuples.Next() is { IsPresent: true } tuple;)
        {
            var fields = TupleItem.FieldsOf(tuple);
            var group = keys.NumberOf(fields);
            if (group == firstTuples.Count)
                firstTuples.Add(fields);

            columns ??= Array.ConvertAll(new object[fields.Length - collations.Length], _ => new GroupedColumn());
            for (var i = 0; i < columns.Length; i++)
                columns[i].Add(group, fields[collations.Length + i]);
        }

        return Merge(firstTuples, Array.ConvertAll(columns ?? [], column => column.Deal(firstTuples.Count)));
    }

    private Sequence Merge(List<Sequence[]> firstTuples, Sequence[][] columns)
    {
        var merged = new Item[firstTuples.Count];
        for (var group = 0; group < merged.Length; group++)
        {
            // A tuple that was hoisted out of its loop will be used again, so it is copied.
            Sequence[] fields = [.. firstTuples[group]];
            for (var i = 0; i < columns.Length; i++)
                fields[collations.Length + i] = columns[i][group];
            merged[group] = TupleItem.Of(fields);
        }

        return Sequence.Of(merged);
    }
}

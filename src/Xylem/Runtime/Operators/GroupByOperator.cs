using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class GroupByOperator(Operator input, ImmutableArray<Collation> collations) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var keys = new Keys(collations, frame.Execution);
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

    /// <summary>Numbers each key's values by themselves, then the pairs of that number and the one so far.</summary>
    private sealed class Keys(ImmutableArray<Collation> collations, Execution execution)
    {
        // No key equals an xs:QName in this namespace, since it is not a character string of XML.
        private static readonly Item NoValue = Item.QName(new QName("\0", "empty"));

        private readonly AtomicTable[] values = [.. collations.Select(c => new AtomicTable(new(c, execution)))];
        private readonly AtomicTable[] pairs = [.. collations.Select(c => new AtomicTable(new(c, execution)))];

        public int NumberOf(Sequence[] fields)
        {
            var number = 0;
            for (var i = 0; i < values.Length; i++)
            {
                var key = values[i].NumberOf(fields[i].IsEmpty ? NoValue : fields[i].Single);
                number = i == 0 ? key : pairs[i].NumberOf(Item.Integer(((long)number << 32) | (uint)key));
            }

            return number;
        }
    }
}

using System.Collections.Immutable;
using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class GroupByOperator(Operator input, ImmutableArray<Collation> collations) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var keys = new Keys(collations, frame.Execution);
        var groups = new List<Group>();
        for (var tuples = ItemReader.ForAll(input, frame); tuples.Next() is { IsPresent: true } tuple;)
        {
            var fields = TupleItem.FieldsOf(tuple);
            var number = keys.NumberOf(fields);
            if (number == groups.Count)
                groups.Add(new Group(fields, new SequenceBuilder[fields.Length - collations.Length]));

            var values = groups[number].Values;
            for (var i = 0; i < values.Length; i++)
                values[i].Add(fields[collations.Length + i]);
        }

        var merged = new SequenceBuilder();
        foreach (var (first, values) in groups)
        {
            // A tuple that was hoisted out of its loop will be used again.
            Sequence[] fields = [.. first];
            for (var i = 0; i < values.Length; i++)
                fields[collations.Length + i] = values[i].Build();
            merged.Add(TupleItem.Of(fields));
        }

        return merged.Build();
    }

    private readonly record struct Group(Sequence[] FirstTuple, SequenceBuilder[] Values);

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

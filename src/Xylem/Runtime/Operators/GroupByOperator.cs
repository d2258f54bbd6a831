using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class GroupByOperator(Operator input, ImmutableArray<Collation> collations) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        // A dictionary from which nothing is removed keeps the order of its entries.
        var groups = new Dictionary<Sequence[], SequenceBuilder[]>(new KeyEquality(collations, frame.Execution));
        var keyCount = collations.Length;
        for (var tuples = ItemReader.ForAll(input, frame); tuples.Next() is { IsPresent: true } tuple;)
        {
            var fields = TupleItem.FieldsOf(tuple);
            var values = CollectionsMarshal.GetValueRefOrAddDefault(groups, fields, out _) ??=
                new SequenceBuilder[fields.Length - keyCount];
            for (var i = 0; i < values.Length; i++)
                values[i].Add(fields[keyCount + i]);
        }

        var merged = new SequenceBuilder();
        foreach (var (fields, values) in groups)
        {
            for (var i = 0; i < values.Length; i++)
                fields[keyCount + i] = values[i].Build();
            merged.Add(TupleItem.Of(fields));
        }

        return merged.Build();
    }

    private sealed class KeyEquality(ImmutableArray<Collation> collations, Execution execution)
        : IEqualityComparer<Sequence[]>
    {
        private readonly AtomicEquality[] keys = [.. collations.Select(c => new AtomicEquality(new(c, execution)))];

        public bool Equals(Sequence[]? x, Sequence[]? y)
        {
            for (var i = 0; i < keys.Length; i++)
            {
                var (left, right) = (x![i].Single, y![i].Single);
                if (left.IsAbsent || right.IsAbsent ? left.IsAbsent != right.IsAbsent : !keys[i].Equals(left, right))
                    return false;
            }

            return true;
        }

        public int GetHashCode(Sequence[] obj)
        {
            var hash = 0;
            for (var i = 0; i < keys.Length; i++)
                hash = (hash * 1_000_003) + (obj[i].IsEmpty ? 0 : keys[i].GetHashCode(obj[i].Single));
            return hash;
        }
    }
}

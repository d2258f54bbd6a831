using System.Collections.Immutable;
using System.Runtime.InteropServices;
using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class GroupByOperator(Operator input, ImmutableArray<Collation> collations) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        var numbering = new GroupNumbering(collations, frame.Execution);
        var groups = new List<(Sequence[] Fields, SequenceBuilder[] Values)>();
        var keyCount = collations.Length;
        for (var tuples = ItemReader.ForAll(input, frame); tuples.Next() is { IsPresent: true } tuple;)
        {
            var fields = TupleItem.FieldsOf(tuple);
            var number = numbering.NumberOf(fields);
            if (number == groups.Count)
                groups.Add((fields, new SequenceBuilder[fields.Length - keyCount]));

            var values = groups[number].Values;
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

    /// <summary>Numbers the combinations of keys in the order in which they first turn up.</summary>
    private sealed class GroupNumbering(ImmutableArray<Collation> collations, Execution execution)
    {
        private readonly AtomicTable[] keys = [.. collations.Select(c => new AtomicTable(new(c, execution)))];

        // Each key refines the groups of the keys before it.
        private readonly Dictionary<long, int>[] refinements = [.. collations.Select(_ => new Dictionary<long, int>())];

        public int NumberOf(Sequence[] fields)
        {
            var group = 0;
            for (var i = 0; i < keys.Length; i++)
            {
                var key = fields[i].IsEmpty ? -1 : keys[i].NumberOf(fields[i].Single);
                var pair = Pair(group, key);
                ref var refined = ref CollectionsMarshal.GetValueRefOrAddDefault(refinements[i], pair, out var seen);
                group = seen ? refined : refined = refinements[i].Count - 1;
            }

            return group;
        }

        // The hash of a long folds its halves together, so that pairs of equal numbers would all collide. Multiplying
        // by an odd number parts them, and loses nothing.
        private static long Pair(int group, int key) => (((long)group << 32) | (uint)key) * 0x1E3779B97F4A7C15;
    }
}

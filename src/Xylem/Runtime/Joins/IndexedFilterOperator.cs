using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>The operators of a join. The condition is all of the predicate but the comparison.</summary>
internal sealed record JoinParts(
    Comparison Comparison, int ItemSlot, Operator Input, Operator Key, Operator Probe, Operator? Condition);

/// <summary>
/// A filter that builds an index once it has scanned the same input a few times. Wherever the index cannot give the
/// exact answer, as when a key raises an error, it scans, so results and errors are those of the plain filter.
/// </summary>
internal sealed class IndexedFilterOperator(FilterOperator scan, JoinParts join, Operator[] dependencies)
    : LazyOperator(Laziness.Possible)
{
    private const int ScansBeforeIndexing = 3;

    public override Sequence Evaluate(Frame frame) => Match(Recall(frame), frame) ?? scan.Evaluate(frame);

    public override ItemIterator Iterate(Frame frame) => Match(Recall(frame), frame)?.Iterate() ?? scan.Iterate(frame);

    public override Item First(Frame frame) => First(Recall(frame), frame);

    public override long Count(Frame frame)
    {
        var memory = Recall(frame);
        return Count(memory, frame, onlyExistence: false) ?? Match(memory, frame)?.Count ?? scan.Count(frame);
    }

    public override bool Exists(Frame frame)
    {
        var memory = Recall(frame);
        return Count(memory, frame, onlyExistence: true) is { } pairs ? pairs > 0 : First(memory, frame).IsPresent;
    }

    private Item First(Memory memory, Frame frame) => Match(memory, frame, limit: 1)?.First ?? scan.First(frame);

    // The number of pairs of a key and a probe value is the number of matches if no item can be in two pairs.
    private long? Count(Memory memory, Frame frame, bool onlyExistence) =>
        join.Condition is null && memory.Index is { } index && ProbeOf(frame) is { } probe
            && (onlyExistence || !(probe.IsMany || memory.HasSeveralKeys))
            ? index.CountPairs(probe)
            : null;

    private Sequence? Match(Memory memory, Frame frame, int limit = int.MaxValue)
    {
        if (memory.Index is not { } index || ProbeOf(frame) is not { } probe || index.Find(probe) is not { } ordinals)
            return null;

        // A condition may run this same join for another input.
        var items = memory.Items;
        var matches = new SequenceBuilder();
        foreach (var ordinal in ordinals)
        {
            frame.Execution.ThrowIfCancelled();
            frame.Slots[join.ItemSlot] = items[ordinal];
            if (join.Condition?.Test(frame) != false)
                matches.Add(items[ordinal]);
            if (matches.Count == limit)
                break;
        }

        return matches.Build();
    }

    private Sequence? ProbeOf(Frame frame)
    {
        try
        {
            return join.Probe.Evaluate(frame);
        }
        catch (XylemException)
        {
            // The scan raises it again, unless the guard lets no item through.
            return null;
        }
    }

    private Memory Recall(Frame frame)
    {
        var memory = frame.Execution.MemoryOf<Memory>(this);
        var known = memory.Dependencies ??= new Sequence[dependencies.Length];
        for (var i = 0; i < known.Length; i++)
        {
            if (dependencies[i].Evaluate(frame) is var value && !value.IsIdenticalTo(known[i]))
                (known[i], memory.Scans, memory.Index, memory.Items) = (value, 0, null, default);
        }

        if (memory.Scans++ == ScansBeforeIndexing)
            BuildIndex(memory, frame);
        return memory;
    }

    private void BuildIndex(Memory memory, Frame frame)
    {
        var comparison = join.Comparison;
        var index = new ValueIndex(
            comparison.Operator, comparison is GeneralComparison, new(comparison.Collation, frame.Execution));
        try
        {
            var items = join.Input.Evaluate(frame);
            if (items.Count < ValueIndex.FewestKeys || items.IsRange)
                return;

            memory.HasSeveralKeys = false;
            for (var ordinal = 0; ordinal < items.Count; ordinal++)
            {
                frame.Execution.ThrowIfCancelled();
                frame.Slots[join.ItemSlot] = items[ordinal];
                var keys = join.Key.Evaluate(frame);
                memory.HasSeveralKeys |= keys.IsMany;
                foreach (var key in keys)
                    index.Add(key, ordinal);
            }

            (memory.Items, memory.Index) = (items, index);
        }
        catch (XylemException)
        {
            // The guard, or an early exit, may keep the scan from ever reaching this item.
        }
    }

    private sealed class Memory
    {
        public Sequence[]? Dependencies { get; set; }

        public long Scans { get; set; }

        public Sequence Items { get; set; }

        public ValueIndex? Index { get; set; }

        public bool HasSeveralKeys { get; set; }
    }
}

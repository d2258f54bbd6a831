using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// A filter that builds an index once it has scanned the same input a few times. Wherever the index cannot give the
/// exact answer it scans, so results and errors are those of the plain filter.
/// </summary>
/// <param name="scan">The plain filter.</param>
/// <param name="input">Its input.</param>
/// <param name="search">Its comparison.</param>
/// <param name="condition">The rest of its predicate.</param>
/// <param name="dependencies">What decides the input and the keys.</param>
internal sealed class IndexedFilterOperator(
    FilterOperator scan, Operator input, KeySearch search, Operator? condition, Operator[] dependencies)
    : LazyOperator(Laziness.Possible)
{
    public override Sequence Evaluate(Frame frame) =>
        Find(frame) is { } found ? Select(found, frame) : scan.Evaluate(frame);

    public override ItemIterator Iterate(Frame frame) =>
        Find(frame) is { } found ? Select(found, frame).Iterate() : scan.Iterate(frame);

    public override Item First(Frame frame) =>
        Find(frame) is { } found ? Select(found, frame, limit: 1).First : scan.First(frame);

    // The number of pairs of a key and a probe is the number of matches if no item can be in two pairs.
    public override long Count(Frame frame) => Find(frame) switch
    {
        null => scan.Count(frame),
        { HasSeveralKeys: false, Hits.Run: { } run } when condition is null => run.Count,
        { } found => Select(found, frame).Count,
    };

    public override bool Exists(Frame frame) => Find(frame) switch
    {
        null => scan.Exists(frame),
        { } found => condition is null ? found.Hits.Count > 0 : !Select(found, frame, limit: 1).IsEmpty,
    };

    private Found? Find(Frame frame) =>
        frame.Execution.MemoryOf<Recollection<Kept>>(this).Recall(dependencies, frame) is { } kept
        && kept.Items.Of(input, frame) is { IsRange: false } items && kept.Index.Find(search, items, frame) is { } hits
            ? new Found(items, hits, kept.Index.HasSeveralKeys)
            : null;

    private Sequence Select(Found found, Frame frame, int limit = int.MaxValue)
    {
        var matches = new SequenceBuilder();
        foreach (var ordinal in found.Hits.Ordinals())
        {
            frame.Execution.ThrowIfCancelled();
            frame.Slots[search.ItemSlot] = found.Items[ordinal];
            if (condition?.Test(frame) != false)
                matches.Add(found.Items[ordinal]);
            if (matches.Count == limit)
                break;
        }

        return matches.Build();
    }

    private readonly record struct Found(Sequence Items, Hits Hits, bool HasSeveralKeys);

    private sealed class Kept
    {
        public KeptValue Items { get; } = new();

        public ItemIndex Index { get; } = new();
    }
}

using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>One test of a requirement, and what decides its keys.</summary>
internal sealed record Alternative(KeySearch Search, Operator[] Dependencies);

/// <summary>
/// Gives the items that meet the most selective requirement, or the whole input while no index can do much better.
/// </summary>
internal sealed class CandidatesOperator(Operator input, Operator[] dependencies, Alternative[][] requirements)
    : LazyOperator(Laziness.Possible)
{
    // It does not pay to build another index in order to leave out some of so few.
    private const int FewCandidates = 8;

    // A range takes no memory, but its index would.
    private const int LongestRange = 1 << 20;

    public override Sequence Evaluate(Frame frame) => Narrow(frame) ?? input.Evaluate(frame);

    public override ItemIterator Iterate(Frame frame) => Narrow(frame)?.Iterate() ?? input.Iterate(frame);

    private Sequence? Narrow(Frame frame)
    {
        if (frame.Execution.MemoryOf<Recollection<Kept>>(this).Recall(dependencies, frame) is not { } kept
            || kept.Items.Of(input, frame) is not { } items || items is { IsRange: true, Count: > LongestRange })
        {
            return null;
        }

        if (FewestHits(kept, items, frame) is not { } hits || hits.Count > items.Count / 2)
            return items;

        var candidates = new SequenceBuilder();
        foreach (var ordinal in hits.Ordinals())
            candidates.Add(items[ordinal]);
        return candidates.Build();
    }

    private Hits? FewestHits(Kept kept, Sequence items, Frame frame)
    {
        Hits? best = null, previous = null;
        foreach (var requirement in requirements)
        {
            if (Find(requirement, kept, items, frame) is not { } hits)
                continue;

            previous = hits = kept.Overlap(previous?.Run, hits.Run) ?? hits;
            best = best is null || hits.Count < best.Value.Count ? hits : best;
            if (best.Value.Count <= FewCandidates)
                break;
        }

        return best;
    }

    private static Hits? Find(Alternative[] requirement, Kept kept, Sequence items, Frame frame)
    {
        var all = new Hits();
        foreach (var alternative in requirement)
        {
            if (kept.IndexFor(alternative, frame)?.Find(alternative.Search, items, frame) is not { } hits)
                return null;
            all.Add(hits);
        }

        return all;
    }

    private sealed class Kept
    {
        private readonly Dictionary<Alternative, Recollection<ItemIndex>> indexes =
            new(ReferenceEqualityComparer.Instance);

        private readonly Dictionary<(int[], int[]), bool> alike = [];

        public KeptValue Items { get; } = new();

        public ItemIndex? IndexFor(Alternative alternative, Frame frame)
        {
            if (!indexes.TryGetValue(alternative, out var index))
                indexes.Add(alternative, index = new());
            return index.Recall(alternative.Dependencies, frame);
        }

        /// <summary>
        /// The hits that two runs share, if their indexes list the items once each and in the same order, as the two
        /// halves of <c>@at >= $from and @at &lt; $to</c> do.
        /// </summary>
        public Hits? Overlap(ArraySegment<int>? first, ArraySegment<int>? second)
        {
            if (first is not { Array: { } order } x || second is not { Array: { } other } y || !AreAlike(order, other))
                return null;

            var (start, end) = (Math.Max(x.Offset, y.Offset), Math.Min(x.Offset + x.Count, y.Offset + y.Count));
            var shared = new Hits();
            shared.Add(new ArraySegment<int>(order, start, Math.Max(end - start, 0)));
            return shared;
        }

        private bool AreAlike(int[] order, int[] other)
        {
            if (alike.TryGetValue((order, other), out var known))
                return known;

            // So many pairs are those of indexes that have since been built anew.
            if (alike.Count > 16)
                alike.Clear();
            return alike[(order, other)] = order.SequenceEqual(other) && order.Distinct().Count() == order.Length;
        }
    }
}

using System.Runtime.ExceptionServices;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Reads elements that follow one another, and gives each as soon as its end tag has arrived.</summary>
internal sealed class ElementSequence : ItemIterator
{
    private const int ChunksReadAhead = 4;

    private readonly ForestBuilder forests;
    private readonly XmlParser parser;
    private readonly bool readsAhead;
    private Batch batch = new([], null, HasMore: true);
    private Task<Batch>? nextBatch;
    private Tree? forest;
    private int index, end;

    /// <param name="source">The input. If its length is known it never waits, and is parsed on another core.</param>
    /// <param name="options">How to parse it.</param>
    public ElementSequence(XmlSource source, ParseOptions options)
    {
        forests = new ForestBuilder(source.BaseUri);
        parser = new XmlParser(source with { IsSequence = true }, options, forests);
        readsAhead = source.ExpectedLength > 1 << 20 && Environment.ProcessorCount > 1;
    }

    public override Item Next()
    {
        while (index == end)
        {
            if (batch.Forests.TryDequeue(out var next))
                (forest, index, end) = (next.Forest, 0, next.End);
            else if (!TakeBatch())
                return Item.Absent;
        }

        var element = new Node(forest!, index);
        index = forest!.EndOf(index);
        return element;
    }

    private bool TakeBatch()
    {
        batch.Failure?.Throw();
        if (!batch.HasMore)
            return false;

        batch = nextBatch?.GetAwaiter().GetResult() ?? Read(chunks: 1);
        if (readsAhead && batch.HasMore)
            nextBatch = Task.Run(() => Read(ChunksReadAhead));
        return true;
    }

    // The elements before a mistake are given first, so that the result does not depend on where chunks end.
    private Batch Read(int chunks)
    {
        ExceptionDispatchInfo? failure = null;
        var hasMore = true;
        try
        {
            while (hasMore && chunks-- > 0)
                hasMore = parser.ParseChunk();
        }
        catch (XylemException error)
        {
            (failure, hasMore) = (ExceptionDispatchInfo.Capture(error), false);
        }

        forests.Cut();
        return new Batch(forests.TakeFinished(), failure, hasMore);
    }

    private sealed record Batch(Queue<(Tree Forest, int End)> Forests, ExceptionDispatchInfo? Failure, bool HasMore);
}

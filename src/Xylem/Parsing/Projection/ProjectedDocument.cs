using System.Diagnostics;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>A document that is parsed through a projection: at once, or a slice at a time as a query asks.</summary>
internal sealed class ProjectedDocument : Continuation, IDisposable
{
    private readonly SliceBuilder slices;
    private readonly ProjectingSink sink;
    private readonly Func<bool> parseChunk;
    private readonly bool isSliced;
    private readonly Tree first;
    private IDisposable? input;
    private bool hasEnded;

    private ProjectedDocument(Projection projection, TreeBuilder builder, Func<NodeSink, Func<bool>> startParser)
    {
        (first, isSliced, slices) = (builder.Tree, projection.IsSliced, new SliceBuilder(builder));
        sink = new ProjectingSink(PathMatch.OfDocument(projection, first.Attachment(_ => new TestedNames())), slices);
        parseChunk = startParser(sink);
    }

    /// <summary>Sees each error that comes after the first slice, before it is thrown.</summary>
    public Action<XylemException>? OnError { get; set; }

    /// <summary>Is called before each later read, which may wait, so that results so far can be passed on.</summary>
    public Action? BeforeReading { get; set; }

    /// <summary>The time that reading has taken after the first slice.</summary>
    public TimeSpan LaterTime { get; private set; }

    /// <summary>Gives the document node. If the document goes on, <see cref="Of"/> finds its reader.</summary>
    /// <param name="projection">What to build.</param>
    /// <param name="builder">For the first slice.</param>
    /// <param name="startParser">Gives what pushes one more chunk to a sink, and is false after the last.</param>
    public static Node Open(Projection projection, TreeBuilder builder, Func<NodeSink, Func<bool>> startParser)
    {
        var document = new ProjectedDocument(projection, builder, startParser);
        var tree = document.ReadSlice()!;
        if (projection.IsSliced)
            tree.Slice ??= new Slice(tree.Ordinal, [], firstNew: 0);
        if (tree.Slice is { Open.Length: > 0 } slice)
            slice.Offer(0, tree.Attachment(_ => document));
        return tree.Root;
    }

    /// <summary>The reader of a streamed document, given its first slice; null for any other value.</summary>
    public static ProjectedDocument? Of(Sequence? value) =>
        value?.Single.Reference is Tree { Slice: not null } tree ? tree.FindAttachment<ProjectedDocument>() : null;

    /// <summary>Reads a value from an input, which is closed now or, if the value is streamed, at its end.</summary>
    public static Item ReadAndClose(Stream input, Func<Stream, Item> read)
    {
        var isReadOn = false;
        try
        {
            var value = read(input);
            if (Of(value) is { } document)
                (document.input, isReadOn) = (input, true);
            return value;
        }
        finally
        {
            if (!isReadOn)
                input.Dispose();
        }
    }

    public override Node? Next()
    {
        var start = Stopwatch.GetTimestamp();
        try
        {
            var tree = ReadSlice();
            tree?.DocumentUri = first.DocumentUri;
            tree?.BaseUri = first.BaseUri;
            return tree?.Root;
        }
        catch (XylemException error)
        {
            OnError?.Invoke(error);
            throw;
        }
        finally
        {
            LaterTime += Stopwatch.GetElapsedTime(start);
        }
    }

    /// <summary>Checks the part that the query has not read: a malformed document is an error all the same.</summary>
    public void Finish()
    {
        sink.SkipRest();
        slices.Finished.Clear();
        Next();
        Dispose();
    }

    public void Dispose()
    {
        hasEnded = true;
        input?.Dispose();
    }

    private Tree? ReadSlice()
    {
        while (slices.Finished.Count == 0 && !hasEnded)
        {
            BeforeReading?.Invoke();
            hasEnded = !parseChunk();
            if (isSliced && !hasEnded)
                sink.CutSoon();
        }

        return slices.Finished.TryDequeue(out var tree) ? tree : null;
    }
}

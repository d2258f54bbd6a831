using Xylem.Functions;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Streaming;

/// <summary>The document that an execution streams, once it has been opened.</summary>
internal sealed class OpenStream
{
    public ProjectedDocument? Document { get; set; }

    public static OpenStream Of(Execution execution) => execution.Service(_ => new OpenStream());
}

/// <param name="input">The context item, which the host has opened, or else the argument of fn:doc.</param>
/// <param name="docCall">The static context of the call; null for the context item.</param>
internal sealed class StreamedSourceOperator(Operator input, StaticEnvironment? docCall) : ItemOperator
{
    public override Item First(Frame frame)
    {
        var item = input.First(frame);
        if (docCall is not null && item.IsPresent)
            item = Open(item.AsString, docCall, frame.Execution);
        OpenStream.Of(frame.Execution).Document = ProjectedDocument.Of(item);
        return item;
    }

    private Node Open(string reference, StaticEnvironment environment, Execution execution)
    {
        try
        {
            var uri = ResourceUris.Resolve(reference, environment.BaseUri, ErrorCode.FODC0005, ErrorCode.FODC0002);
            return DocumentPool.Of(execution).Load(uri, execution.Settings.StreamedProjection);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

internal sealed class FinishStreamOperator(Operator body) : LazyOperator
{
    public override Sequence Evaluate(Frame frame) => Finishing(frame, () => body.Evaluate(frame));

    public override void Push(Frame frame, Output output) => Finishing(frame, () =>
    {
        body.Push(frame, output);
        return Sequence.Empty;
    });

    public override ItemIterator Iterate(Frame frame) => ItemIterator.From(Items(frame));

    private static Sequence Finishing(Frame frame, Func<Sequence> work)
    {
        var stream = OpenStream.Of(frame.Execution);
        try
        {
            var value = work();
            stream.Document?.Finish();
            return value;
        }
        finally
        {
            stream.Document?.Dispose();
        }
    }

    private IEnumerable<Item> Items(Frame frame)
    {
        var stream = OpenStream.Of(frame.Execution);
        try
        {
            for (var items = body.Iterate(frame); items.Next() is { IsPresent: true } item;)
                yield return item;
            stream.Document?.Finish();
        }
        finally
        {
            stream.Document?.Dispose();
        }
    }
}

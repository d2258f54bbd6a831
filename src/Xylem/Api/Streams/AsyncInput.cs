using Xylem.Model;

namespace Xylem;

/// <summary>A host's stream as the items of a variable. The thread of the query waits for each value.</summary>
internal sealed class AsyncInput<T> : ItemIterator, IDisposable
{
    private readonly CancellationToken cancellation;
    private readonly IAsyncEnumerator<T> values;
    private ItemIterator current = Empty;
    private Task<bool>? abandoned;

    public AsyncInput(IAsyncEnumerable<T> source, CancellationToken cancellation) =>
        (this.cancellation, values) = (cancellation, source.GetAsyncEnumerator(cancellation));

    public override Item Next()
    {
        Item item;
        while ((item = current.Next()).IsAbsent && MoveNext())
            current = XdmValues.Of(values.Current).Iterate();
        return item;
    }

    // An enumerator may not be disposed of while it moves, and one that ignores the token may move for ever.
    public void Dispose()
    {
        if (abandoned is { IsCompleted: false })
            _ = abandoned.ContinueWith(_ => values.DisposeAsync().AsTask(), TaskScheduler.Default);
        else
            values.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private bool MoveNext()
    {
        cancellation.ThrowIfCancellationRequested();
        var move = values.MoveNextAsync();
        if (move.IsCompletedSuccessfully)
            return move.Result;

        abandoned = move.AsTask();
        return abandoned.WaitAsync(cancellation).GetAwaiter().GetResult();
    }
}

using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem;

/// <summary>Runs a program on a thread of its own, which computes one item for each request.</summary>
internal static class AsyncResults
{
    public static async IAsyncEnumerable<XdmItem> Read(
        SequenceSource source, [EnumeratorCancellation] CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, source.Cancellation);
        using var requests = new BlockingCollection<TaskCompletionSource<XdmItem?>>();
        var finished = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var items = source.Iterate(stop.Token);
        new Thread(() => Serve(items, requests, finished)) { IsBackground = true, Name = "Xylem stream" }.Start();
        try
        {
            while (true)
            {
                stop.Token.ThrowIfCancellationRequested();
                var request = new TaskCompletionSource<XdmItem?>(TaskCreationOptions.RunContinuationsAsynchronously);
                requests.Add(request, CancellationToken.None);
                if (await request.Task.ConfigureAwait(false) is not { } item)
                    break;
                yield return item;
            }
        }
        finally
        {
            requests.CompleteAdding();
            await finished.Task.ConfigureAwait(false);
        }
    }

    // Whatever is thrown on this thread belongs to the one who awaits.
    private static void Serve(
        ItemIterator items, BlockingCollection<TaskCompletionSource<XdmItem?>> requests, TaskCompletionSource finished)
    {
        foreach (var request in requests.GetConsumingEnumerable())
        {
            try
            {
                request.SetResult(items.Next() is { IsPresent: true } item ? XdmItem.Of(item) : null);
            }
            catch (Exception error)
            {
                request.SetException(error);
            }
        }

        try
        {
            (items as IDisposable)?.Dispose();
            finished.SetResult();
        }
        catch (Exception error)
        {
            finished.SetException(error);
        }
    }
}

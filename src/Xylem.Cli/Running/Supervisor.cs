using System.Diagnostics;
using System.Runtime.ExceptionServices;
using Xylem.Cli.Messages;

namespace Xylem.Cli.Running;

/// <summary>Runs work on a thread with a large stack, and meanwhile draws its progress and watches the time.</summary>
internal sealed class Supervisor(TimeSpan? timeout, Progress progress) : IDisposable
{
    private const int StackBytes = 16 << 20;
    private const int TickMilliseconds = 100;

    private static readonly TimeSpan QuietTime = TimeSpan.FromSeconds(1);

    // Work that is stuck in a read, or in one long calculation, cannot see that it is cancelled.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly CancellationTokenSource cancellation = new();
    private ExceptionDispatchInfo? failure;

    public CancellationToken Cancellation => cancellation.Token;

    public static Thread Start(ThreadStart work)
    {
        var thread = new Thread(work, StackBytes) { IsBackground = true };
        thread.UnsafeStart();
        return thread;
    }

    public void Run(Action work)
    {
        var hasEnded = Watch(Start(() => Capture(work)));
        progress.Erase();
        if (!hasEnded || (cancellation.IsCancellationRequested && failure is not null))
            throw TimedOut(timeout!.Value);
        failure?.Throw();
    }

    public void Dispose() => cancellation.Dispose();

    private static XylemException TimedOut(TimeSpan limit) => ErrorCode.XPDY0130.Error(
        FormattableString.Invariant($"the time limit of {limit.TotalSeconds} s that --timeout sets has passed"));

    private void Capture(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }
    }

    private bool Watch(Thread thread)
    {
        var start = Stopwatch.GetTimestamp();
        while (!thread.Join(TickMilliseconds))
        {
            var elapsed = Stopwatch.GetElapsedTime(start);
            if (timeout is { } limit && elapsed >= limit)
            {
                cancellation.Cancel();
                return thread.Join(Grace);
            }

            if (elapsed >= QuietTime)
                progress.Draw(elapsed);
        }

        return true;
    }
}

using System.Text.RegularExpressions;

namespace Xylem.Model;

/// <summary>The arguments of one use of a regular expression.</summary>
internal readonly record struct MatchJob(string Input, string Substitution, CancellationToken Cancellation);

/// <summary>A .NET regular expression that is interpreted until it has worked enough to be worth compiling.</summary>
/// <param name="source">In the syntax of .NET.</param>
/// <param name="isTimed">True if it must give way to cancellation, which .NET offers only as a time-out.</param>
internal sealed class TieredRegex(string source, bool isTimed)
{
    // Work is counted in characters of input. This much takes the interpreter about as long as compiling does.
    private const int WorkPerCall = 32, HotWork = 1 << 20;
    private const int LongestCompiledSource = 20_000;

    private static readonly TimeSpan FirstTimeout = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestTimeout = TimeSpan.FromDays(20);

    private Regex regex = new(
        source, RegexOptions.CultureInvariant, isTimed ? FirstTimeout : Regex.InfiniteMatchTimeout);

    // Threads race on these. That can only make the compiling late, or happen twice.
    private long workDone;
    private bool isHot;

    public TResult Run<TResult>(MatchJob job, Func<Regex, MatchJob, TResult> work)
    {
        if (!isHot && (workDone += job.Input.Length + WorkPerCall) >= HotWork)
        {
            isHot = true;
            regex = Compile(regex.MatchTimeout);
        }

        try
        {
            return work(regex, job);
        }
        catch (RegexMatchTimeoutException)
        {
            return RunAside(job, work);
        }
    }

    private Regex Compile(TimeSpan timeout) => new(
        source,
        RegexOptions.CultureInvariant | (source.Length <= LongestCompiledSource ? RegexOptions.Compiled : 0),
        timeout);

    // A slow match starts again on another thread with ever more time, so that the caller can leave as soon as it
    // is cancelled. The thread then ends at its next time-out.
    private TResult RunAside<TResult>(MatchJob job, Func<Regex, MatchJob, TResult> work) => Task.Factory
        .StartNew(() => Retry(job, work), job.Cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default)
        .WaitAsync(job.Cancellation)
        .GetAwaiter()
        .GetResult();

    private TResult Retry<TResult>(MatchJob job, Func<Regex, MatchJob, TResult> work)
    {
        for (var timeout = FirstTimeout * 2; ; timeout *= 2)
        {
            try
            {
                return work(Compile(timeout < LongestTimeout ? timeout : Regex.InfiniteMatchTimeout), job);
            }
            catch (RegexMatchTimeoutException)
            {
                job.Cancellation.ThrowIfCancellationRequested();
            }
        }
    }
}

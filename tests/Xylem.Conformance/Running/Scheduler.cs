using System.Collections.Concurrent;
using System.Diagnostics;

namespace Xylem.Conformance.Running;

/// <summary>Runs cases on all cores, each within a time limit.</summary>
internal static class Scheduler
{
    private const int StackBytes = 8 << 20;

    /// <summary>How long a cancelled case is waited for, so that it does not take a core from the next.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <summary>Gives the results in the order of the cases.</summary>
    public static IReadOnlyList<CaseResult> Run(IReadOnlyList<TestCase> cases, TimeSpan timeout)
    {
        var results = new CaseResult[cases.Count];
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, cases.Count), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            index => results[index] = Run(cases[index], timeout));
        return results;
    }

    private static CaseResult Run(TestCase test, TimeSpan timeout)
    {
        if (test.SkipReason is { } reason)
            return new CaseResult(test, Status.Skipped, reason);

        // A thread cannot be stopped, so each case has its own, which is left behind if it ignores cancellation.
        using var cancellation = new CancellationTokenSource();
        var token = cancellation.Token;
        string? failure = null;
        var thread = new Thread(() => failure = Attempt(test, token), StackBytes) { IsBackground = true };
        thread.Start();
        if (thread.Join(timeout))
            return failure is null ? new CaseResult(test, Status.Passed) : new CaseResult(test, Status.Failed, failure);

        cancellation.Cancel();
        return new CaseResult(test, Status.Failed, thread.Join(Grace) ? "timed out" : "timed out, and did not stop");
    }

    private static string? Attempt(TestCase test, CancellationToken cancellation)
    {
        try
        {
            return test.Run(cancellation);
        }
        catch (Exception exception)
        {
            return $"{exception.GetType().Name} in {Thrower(exception)}: {exception.Message}";
        }
    }

    // The innermost method of this project says more than a helper of the base library.
    private static string Thrower(Exception exception) =>
        new StackTrace(exception).GetFrames()
            .Select(frame => frame.GetMethod())
            .Where(method => method?.DeclaringType?.Namespace?.StartsWith("Xylem", StringComparison.Ordinal) == true)
            .Select(method => $"{method!.DeclaringType!.Name}.{method.Name}")
            .FirstOrDefault("the base library");
}

using Xylem.Conformance.Running;

namespace Xylem.Tests.Conformance;

public sealed class SchedulerTests
{
    [Fact]
    public void A_query_without_end_fails_even_if_any_error_would_do()
    {
        using var suite = new TinySuite();
        suite.AddCase("endless", "declare function local:f($n) { local:f(-$n) }; local:f(1)", "<error code='*'/>");

        var run = suite.Run("qt3", "--timeout", "0.05", "--failures");

        Assert.Equal("0 passed, 1 failed, 0 skipped", run.Summary);
        Assert.Contains("actual:   timed out", run.Text);
    }

    [Fact]
    public void A_case_that_ignores_cancellation_is_cancelled_and_left_behind()
    {
        var release = new TaskCompletionSource();
        var given = new TaskCompletionSource<CancellationToken>();
        var stubborn = new ScriptedCase(cancellation =>
        {
            given.SetResult(cancellation);
            release.Task.Wait(CancellationToken.None);
        });

        var result = Assert.Single(Scheduler.Run([stubborn], TimeSpan.FromMilliseconds(1)));
        release.SetResult();

        Assert.Equal((Status.Failed, "timed out, and did not stop"), (result.Status, result.Detail));
        Assert.True(WasCancelled(given));
    }

    [Fact]
    public void An_exception_fails_its_case_and_no_other()
    {
        var faulty = new ScriptedCase(_ => throw new InvalidOperationException("a fault"));

        var results = Scheduler.Run([faulty, new ScriptedCase(_ => { })], Timeout.InfiniteTimeSpan);

        Assert.Equal([Status.Failed, Status.Passed], results.Select(result => result.Status));
        Assert.Matches("^InvalidOperationException in .*: a fault$", results[0].Detail);
    }

    private static bool WasCancelled(TaskCompletionSource<CancellationToken> given) =>
        given.Task.Result.IsCancellationRequested;

    private sealed class ScriptedCase(Action<CancellationToken> script) : TestCase(new CaseId("set", "case"))
    {
        public override string Query => "";

        public override string Expected => "";

        public override string? SkipReason => null;

        public override string? Run(CancellationToken cancellation)
        {
            script(cancellation);
            return null;
        }
    }
}

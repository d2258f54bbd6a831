using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Xylem;

/// <summary>
/// Keeps recursion from overflowing the stack, which .NET cannot catch. A recursive method starts with
/// <c>if (StackGuard.IsLow) return StackGuard.Continue(argument, Method);</c> and so goes on in a new thread.
/// </summary>
internal static class StackGuard
{
    public const int DefaultMegabytes = 256;

    private const int SegmentMegabytes = 32;

    // What this thread and those that wait for it have taken, and the limit that it was started under.
    [ThreadStatic]
    private static int taken;

    [ThreadStatic]
    private static int? inheritedLimit;

    public static bool IsLow => !RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Runs the work on a fresh stack and waits for it.</summary>
    /// <param name="state">An argument, because a closure would be allocated on the caller's fast path too.</param>
    /// <param name="work">What goes on.</param>
    /// <param name="megabytes">The limit for all the fresh stacks together, where the caller knows it.</param>
    public static TResult Continue<TState, TResult>(TState state, Func<TState, TResult> work, int? megabytes = null)
    {
        var limit = megabytes ?? inheritedLimit ?? DefaultMegabytes;
        var (before, size) = (taken, Math.Min(limit - taken, SegmentMegabytes));
        if (size <= 0)
            throw TooDeep(limit);

        TResult result = default!;
        Exception? failure = null;
        var thread = new Thread(Run, size << 20) { IsBackground = true };
        thread.Start();
        thread.Join();

        // Keeping the trace of a whole segment would take time that grows with the square of the depth.
        if (failure is XylemException)
            throw failure;
        if (failure is not null)
            ExceptionDispatchInfo.Throw(failure);
        return result;

        void Run()
        {
            (taken, inheritedLimit) = (before + size, limit);
            try
            {
                result = work(state);
            }
            catch (Exception exception)
            {
                failure = exception;
            }
        }
    }

    public static void Continue<TState>(TState state, Action<TState> work, int? megabytes = null) => Continue(
        state,
        s =>
        {
            work(s);
            return true;
        },
        megabytes);

    private static XylemException TooDeep(int limit) => ErrorCode.XPDY0130.Error(
        FormattableString.Invariant($"the recursion is too deep for {limit} MB of stack; it may be endless"));
}

using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Xylem;

/// <summary>
/// Keeps recursion from overflowing the stack, which .NET cannot catch. A recursive method starts with
/// <c>if (StackGuard.IsLow) return StackGuard.Continue(argument, Method);</c> and so goes on in a new thread.
/// </summary>
internal static class StackGuard
{
    private const int SegmentBytes = 32 << 20;
    private const int MostSegments = 8;

    [ThreadStatic]
    private static int segment;

    public static bool IsLow => !RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Runs the work on a fresh stack and waits for it.</summary>
    /// <remarks>The state is an argument because a closure would be allocated on the caller's fast path too.</remarks>
    public static TResult Continue<TState, TResult>(TState state, Func<TState, TResult> work)
    {
        var next = segment + 1;
        if (next > MostSegments)
            throw ErrorCode.XPDY0130.Error("the recursion is too deep; it may be endless");

        TResult result = default!;
        Exception? failure = null;
        var thread = new Thread(Run, SegmentBytes) { IsBackground = true };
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
            segment = next;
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

    public static void Continue<TState>(TState state, Action<TState> work) =>
        Continue(state, s =>
        {
            work(s);
            return true;
        });
}

using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>Stands at intervals in a deep plan, and moves to a fresh stack when the present one runs low.</summary>
internal sealed class StackCheckOperator : Operator
{
    private readonly Operator inner;

    public StackCheckOperator(Operator inner)
    {
        this.inner = inner;
        Laziness = inner.Laziness;
    }

    public override Sequence Evaluate(Frame frame) =>
        Guard(frame, (inner, frame), static s => s.inner.Evaluate(s.frame));

    public override Item First(Frame frame) => Guard(frame, (inner, frame), static s => s.inner.First(s.frame));

    public override bool Test(Frame frame) => Guard(frame, (inner, frame), static s => s.inner.Test(s.frame));

    public override ItemIterator Iterate(Frame frame) =>
        new Guarded(frame, Guard(frame, (inner, frame), static s => s.inner.Iterate(s.frame)));

    public override void Push(Frame frame, Output output) => Guard(frame, (inner, frame, output), static s =>
    {
        s.inner.Push(s.frame, s.output);
        return true;
    });

    private static TResult Guard<TState, TResult>(Frame frame, TState state, Func<TState, TResult> work) =>
        StackGuard.IsLow ? StackGuard.Continue(state, work, frame.Execution.Settings.StackMegabytes) : work(state);

    private sealed class Guarded(Frame frame, ItemIterator items) : ItemIterator
    {
        public override Item Next() => Guard(frame, items, static items => items.Next());
    }
}

using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// Keeps a value once its dependencies have been the same a few times. Until then the value is as lazy as ever, so a
/// search that stops early costs no more than it did.
/// </summary>
internal sealed class RememberedOperator : Operator
{
    private readonly Operator value;
    private readonly Operator[] dependencies;

    public RememberedOperator(Operator value, Operator[] dependencies) =>
        (this.value, this.dependencies, Laziness) =
            (value, dependencies, value.Laziness == Laziness.None ? Laziness.None : Laziness.Possible);

    public override Sequence Evaluate(Frame frame) => Recall(frame) ?? value.Evaluate(frame);

    public override ItemIterator Iterate(Frame frame) => Recall(frame)?.Iterate() ?? value.Iterate(frame);

    public override Item First(Frame frame) => Recall(frame)?.First ?? value.First(frame);

    public override bool Test(Frame frame) => Recall(frame) is { } kept ? Truth(kept) : value.Test(frame);

    public override long Count(Frame frame) => Recall(frame)?.Count ?? value.Count(frame);

    private Sequence? Recall(Frame frame) =>
        frame.Execution.MemoryOf<Recollection<KeptValue>>(this).Recall(dependencies, frame)?.Of(value, frame);
}

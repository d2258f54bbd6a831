using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Streaming;

/// <summary>
/// An expression on the way from a stream to the result. Its consumer takes it item by item, and the compiler, whose
/// code computes whole values, leaves it to the interpreter.
/// </summary>
/// <param name="Inner">The expression.</param>
/// <param name="IsFinite">True if it stops reading by itself, as <c>$stream[1]</c> does.</param>
internal sealed record Pipelined(Plan Inner, bool IsFinite) : StreamingPlan
{
    public override Operator Build(OperatorBuilder builder) => IsFinite
        ? builder.Build(Inner)
        : new PipelinedOperator(builder.Build(Inner), Inner is
            For or Window or Let or If or SequenceOf or ElementConstructor or DocumentConstructor);

    protected override SequenceType Infer() => Inner.Type;

    private sealed class PipelinedOperator(Operator inner, bool pushesLazily) : LazyOperator
    {
        public override ItemIterator Iterate(Frame frame) => inner.Iterate(frame);

        public override void Push(Frame frame, Output output)
        {
            if (pushesLazily)
                inner.Push(frame, output);
            else
                base.Push(frame, output);
        }
    }
}

using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>An operator whose natural way is to push. Its value is what it pushes.</summary>
internal abstract class PushingOperator : Operator
{
    public sealed override Sequence Evaluate(Frame frame)
    {
        var collector = new SequenceCollector();
        Push(frame, new Output(collector, frame.Execution.Settings.Cancellation));
        return collector.Result;
    }

    public abstract override void Push(Frame frame, Output output);
}

/// <summary>
/// Calls a named template or an attribute set. Unlike a function's call, it pushes even in tail position, and an error
/// that passes it learns that it did.
/// </summary>
/// <param name="Template">A function with the signature <see cref="Xslt.Template.Signature"/>.</param>
/// <param name="Arguments">The context item, position and size, and the template context.</param>
internal sealed record CallTemplate(DeclaredFunction Template, ImmutableArray<Plan> Arguments)
    : Plan, IBuildsOperator, IActs
{
    public Operator Build(OperatorBuilder builder) =>
        new Calling(Template, builder.RoutineOf(Template), [.. Arguments.Select(each => builder.Build(each))]);

    protected override SequenceType Infer() => SequenceType.Any;

    private sealed class Calling(DeclaredFunction template, Routine callee, Operator[] arguments) : PushingOperator
    {
        public override void Push(Frame frame, Output output)
        {
            var slots = callee.NewSlots();
            for (var i = 0; i < arguments.Length; i++)
                slots[i] = arguments[i].Evaluate(frame);
            try
            {
                callee.Push(frame with { Slots = slots }, output);
            }
            catch (XylemException error) when (error.PassCall("the template", template.Name, Position))
            {
                throw;
            }
        }
    }
}

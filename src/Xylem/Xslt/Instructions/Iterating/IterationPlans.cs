using System.Collections.Immutable;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>A loop that carries values from one item to the next, and may end early.</summary>
/// <param name="Input">The items.</param>
/// <param name="Initial">A tuple of the first values of the parameters.</param>
/// <param name="Focus">The focus of the body.</param>
/// <param name="State">What an <see cref="EndIteration"/> in the body talks to.</param>
/// <param name="Parameters">The values that are carried.</param>
/// <param name="Body">What is evaluated for each item.</param>
/// <param name="Completion">What is evaluated after the last item, unless the loop has been broken.</param>
internal sealed record IterationLoop(
    Plan Input, Plan Initial, Focus Focus, Variable State, ImmutableArray<Variable> Parameters, Plan Body,
    Plan Completion) : Plan, IBuildsOperator, IRepeats
{
    public Operator Build(OperatorBuilder builder)
    {
        var (input, initial) = (builder.Build(Input), builder.Build(Initial));
        builder.Layout.Declare(Focus);
        var (state, parameters) = (builder.Declare(State), Parameters.Select(builder.Declare).ToArray());
        var (body, completion) = (builder.Build(Body), builder.Build(Completion));
        return new Looping(input, initial, builder.Layout.SlotsOf(Focus), state, parameters, body, completion);
    }

    protected override SequenceType Infer() => Body.Type.ItemType.Union(Completion.Type.ItemType).ZeroOrMore;

    private sealed class Looping(
        Operator input, Operator initial, FocusSlots focus, int stateSlot, int[] parameters, Operator body,
        Operator completion) : PushingOperator
    {
        public override void Push(Frame frame, Output output)
        {
            var state = new IterationState { Values = TupleItem.FieldsOf(initial.First(frame)) };
            frame.Slots[stateSlot] = new Item(state, 0);
            for (var loop = new FocusCursor(focus, input, frame, mayStopEarly: true); state.Values is { } values;)
            {
                for (var i = 0; i < parameters.Length; i++)
                    frame.Slots[parameters[i]] = values[i];
                if (loop.Next().IsAbsent)
                {
                    completion.Push(frame, output);
                    return;
                }

                body.Push(frame, output);
            }
        }
    }
}

/// <summary>Tells a loop what follows the present item. It stands last in the body, so it need not jump.</summary>
/// <param name="State">The state of the loop.</param>
/// <param name="Values">A tuple of the next values of the parameters, or null to break the loop.</param>
internal sealed record EndIteration(Plan State, Plan? Values) : Plan, IBuildsOperator, IActs
{
    public Operator Build(OperatorBuilder builder) =>
        new Ending(builder.Build(State), Values is null ? null : builder.Build(Values));

    protected override SequenceType Infer() => SequenceType.Empty;

    private sealed class Ending(Operator state, Operator? values) : Operator
    {
        public override Sequence Evaluate(Frame frame)
        {
            var next = values is null ? null : TupleItem.FieldsOf(values.First(frame));
            ((IterationState)state.First(frame).Reference!).Values = next;
            return Sequence.Empty;
        }
    }
}

internal sealed class IterationState() : ItemData(ItemKind.Tuple)
{
    /// <summary>The parameters for the next item, or null once the loop is broken.</summary>
    public Sequence[]? Values { get; set; }
}

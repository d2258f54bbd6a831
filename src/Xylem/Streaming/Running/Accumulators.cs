using System.Collections.Immutable;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Streaming;

/// <summary>
/// Runs several accumulations side by side. One that fails keeps its error until its result is asked for, since the
/// query may never ask.
/// </summary>
internal sealed class Accumulators(ImmutableArray<Accumulation> plans, OperatorBuilder builder)
{
    private readonly Operator[] inputs = [.. plans.Select(plan => builder.Build(plan.Input))];

    public Accumulator[] Start() => new Accumulator[inputs.Length];

    public void Feed(Accumulator[] states, Frame frame)
    {
        for (var i = 0; i < states.Length; i++)
        {
            try
            {
                if (states[i].Failure is null)
                    states[i].Feed(plans[i], inputs[i], frame);
            }
            catch (XylemException error)
            {
                error.Locate(plans[i].Position);
                states[i].Failure = error;
            }
        }
    }

    /// <summary>A tuple of some leading fields, then the results.</summary>
    public Item Results(ReadOnlySpan<Sequence> leading, Accumulator[] states, Execution execution)
    {
        var fields = new Sequence[leading.Length + states.Length];
        leading.CopyTo(fields);
        for (var i = 0; i < states.Length; i++)
        {
            fields[leading.Length + i] = states[i].Failure is { } error
                ? new Item(new DeferredError(error), 0)
                : states[i].Result(plans[i].Reduction, execution);
        }

        return TupleItem.Of(fields);
    }
}

internal sealed class DeferredError(XylemException error) : ItemData(ItemKind.Tuple)
{
    public XylemException Error => error;
}

internal struct Accumulator
{
    public XylemException? Failure;

    private long count;
    private Item total;
    private Extreme extreme;
    private List<Item>? values;

    public void Feed(Accumulation plan, Operator input, Frame frame)
    {
        if (plan.Reduction == Reduction.Count)
        {
            count += input.Count(frame);
        }
        else if (plan.Reduction == Reduction.Exists)
        {
            count = count > 0 || input.Exists(frame) ? 1 : 0;
        }
        else
        {
            for (var items = ItemReader.ForAll(input, frame); items.Next() is { IsPresent: true } item; count++)
                Add(plan, item, frame.Execution);
        }
    }

    public readonly Sequence Result(Reduction reduction, Execution execution) => reduction switch
    {
        Reduction.Count => Item.Integer(count),
        Reduction.Exists => Item.Boolean(count > 0),
        _ when count == 0 => Sequence.Empty,
        Reduction.Sum => total,
        Reduction.Average => Arithmetic.Apply(ArithmeticOperator.Divide, total, Item.Integer(count), execution),
        Reduction.Collect => Sequence.From(values!),
        _ => extreme.Result,
    };

    private void Add(Accumulation plan, Item value, Execution execution)
    {
        // A value that stayed in its tree would keep the whole slice alive.
        if (plan.Reduction == Reduction.Collect)
            (values ??= []).Add(value.Decoded);
        else if (plan.Reduction is Reduction.Sum or Reduction.Average)
            total = SumFunctions.Accumulate(total, value, execution);
        else
            extreme.Add(value, plan.Reduction == Reduction.Max, new ComparisonContext(plan.Collation, execution));
    }
}

using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>The local variables of one call, and the execution that it belongs to.</summary>
internal readonly record struct Frame(Sequence[] Slots, Execution Execution);

/// <summary>What iterating gains over evaluating.</summary>
internal enum Laziness : byte
{
    /// <summary>Nothing: the value is computed whole.</summary>
    None,

    /// <summary>An early exit. For all the items, evaluating is cheaper.</summary>
    Possible,

    /// <summary>Memory too, since the value may be long.</summary>
    Preferred,
}

/// <summary>
/// Evaluates a plan. An operator is immutable, and offers several ways to its value so that a caller can take the
/// cheapest; each has a default in terms of another.
/// </summary>
internal abstract class Operator
{
    /// <summary>Where this operator's errors are reported.</summary>
    public SourcePosition Position { get; set; }

    public Laziness Laziness { get; protected init; }

    public abstract Sequence Evaluate(Frame frame);

    /// <summary>The first item, or absent. No more is computed than it takes.</summary>
    public virtual Item First(Frame frame) => Evaluate(frame).First;

    /// <summary>The effective boolean value.</summary>
    public virtual bool Test(Frame frame) => Truth(Evaluate(frame));

    public virtual bool Exists(Frame frame) => First(frame).IsPresent;

    public virtual long Count(Frame frame) => Evaluate(frame).Count;

    /// <summary>
    /// The items, lazily if that is possible. The iterator uses the frame until it ends or is dropped.
    /// </summary>
    public virtual ItemIterator Iterate(Frame frame) => Evaluate(frame).Iterate();

    /// <summary>Tells whether the whole value costs less, this time, than an iterator would.</summary>
    public virtual bool IsQuick(Frame frame) => false;

    public virtual void AddTo(Frame frame, ref SequenceBuilder items) => items.Add(Evaluate(frame));

    /// <summary>Writes the value to an output, where a constructor need not build its node.</summary>
    public virtual void Push(Frame frame, Output output) => output.Append(Evaluate(frame), Position);

    /// <summary>
    /// Null in place of an error: for work done ahead, of which the query itself might not have done all.
    /// </summary>
    public Sequence? TryEvaluate(Frame frame)
    {
        try
        {
            return Evaluate(frame);
        }
        catch (XylemException)
        {
            return null;
        }
    }

    public bool Truth(Sequence value) =>
        value.Single.Reference is BooleanTag ? value.Single.AsBoolean : LocatedTruth(value);

    protected XylemException Error(ErrorCode code, string message) => code.Error(message, Position);

    private bool LocatedTruth(Sequence value)
    {
        try
        {
            return EffectiveBooleanValue.Of(value);
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }
}

/// <summary>
/// An operator that needs only the values of its operands, so compiled code can compute those itself.
/// </summary>
internal interface IStrictOperator
{
    Sequence Apply(ReadOnlySpan<Sequence> operands, Execution execution);
}

/// <summary>An operator that gives at most one item.</summary>
internal abstract class ItemOperator : Operator
{
    public abstract override Item First(Frame frame);

    public sealed override Sequence Evaluate(Frame frame) => First(frame);

    public override bool Test(Frame frame) => Truth(First(frame));
}

/// <summary>An operator that gives one boolean.</summary>
internal abstract class BooleanOperator : Operator
{
    public abstract override bool Test(Frame frame);

    public sealed override Sequence Evaluate(Frame frame) => Item.Boolean(Test(frame));

    public sealed override Item First(Frame frame) => Item.Boolean(Test(frame));
}

/// <summary>An operator that can give its items one at a time.</summary>
internal abstract class LazyOperator : Operator
{
    protected LazyOperator(Laziness laziness = Laziness.Preferred) => Laziness = laziness;

    public abstract override ItemIterator Iterate(Frame frame);

    public override Sequence Evaluate(Frame frame) => Iterate(frame).Rest();

    public override Item First(Frame frame) => Iterate(frame).Next();

    public override long Count(Frame frame) => Iterate(frame).Skip(long.MaxValue);

    public override bool Test(Frame frame)
    {
        var items = Iterate(frame);
        var first = items.Next();
        if (first.IsAbsent || first.IsNode)
            return first.IsNode;
        return Truth(items.Next() is { IsPresent: true } second ? Sequence.Of(first, second) : first);
    }

    public override void Push(Frame frame, Output output)
    {
        var items = ItemReader.ForAll(this, frame);
        while (items.Next() is { IsPresent: true } item)
            output.Append(item, Position);
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// Measures an operator. Each way to the value goes to the same way of that one, so it works as it would.
/// </summary>
internal sealed class ProfiledOperator : Operator
{
    private readonly Operator inner;
    private readonly Profiler profiler;
    private readonly Measurement measurement;
    private readonly bool pushesOneNode;
    private readonly bool isFalseOnlyIfEmpty;

    public ProfiledOperator(Plan plan, Operator inner, Profiler profiler, Measurement measurement)
    {
        (this.inner, this.profiler, this.measurement) = (inner, profiler, measurement);
        (Position, Laziness) = (inner.Position, inner.Laziness);
        pushesOneNode =
            plan is ElementConstructor or DocumentConstructor or LeafConstructor { Kind: NodeKind.Attribute };
        isFalseOnlyIfEmpty = plan.Type.ItemType is NodeTest;
    }

    public override Sequence Evaluate(Frame frame)
    {
        using var interval = Begin();
        var value = inner.Evaluate(frame);

        // A tail call gives a note of what to call next, and no item.
        measurement.AddItems(value.Single.Reference is Routine ? 0 : value.Count);
        return value;
    }

    public override Item First(Frame frame)
    {
        using var interval = Begin();
        return Counted(inner.First(frame));
    }

    /// <summary>Counts the one value that is tested, since the items behind it are never seen.</summary>
    public override bool Test(Frame frame)
    {
        using var interval = Begin();
        var truth = inner.Test(frame);
        measurement.AddItems(truth || !isFalseOnlyIfEmpty ? 1 : 0);
        return truth;
    }

    public override bool Exists(Frame frame)
    {
        using var interval = Begin();
        var exists = inner.Exists(frame);
        measurement.AddItems(exists ? 1 : 0);
        return exists;
    }

    public override long Count(Frame frame)
    {
        using var interval = Begin();
        var count = inner.Count(frame);
        measurement.AddItems(count);
        return count;
    }

    public override ItemIterator Iterate(Frame frame)
    {
        using var interval = Begin();
        return new ProfiledIterator(this, inner.Iterate(frame));
    }

    public override void AddTo(Frame frame, ref SequenceBuilder items)
    {
        using var interval = Begin();
        var before = items.Count;
        inner.AddTo(frame, ref items);
        measurement.AddItems(items.Count - before);
    }

    public override void Push(Frame frame, Output output)
    {
        using var interval = Begin();
        var before = output.ItemCount;
        inner.Push(frame, output);

        // What a constructor pushes is the content of its node.
        if (pushesOneNode)
            output.ItemCount = before + 1;
        measurement.AddItems(output.ItemCount - before);
    }

    private Profiler.Interval Begin()
    {
        measurement.Evaluations++;
        return Resume();
    }

    private Profiler.Interval Resume() => profiler.Enter(measurement);

    private Item Counted(Item item)
    {
        measurement.AddItems(item.IsPresent ? 1 : 0);
        return item;
    }

    private sealed class ProfiledIterator(ProfiledOperator owner, ItemIterator items) : ItemIterator
    {
        public override Item Next()
        {
            using var interval = owner.Resume();
            return owner.Counted(items.Next());
        }

        public override Sequence Rest()
        {
            using var interval = owner.Resume();
            var rest = items.Rest();
            owner.measurement.AddItems(rest.Count);
            return rest;
        }

        public override long Skip(long count)
        {
            using var interval = owner.Resume();
            var skipped = items.Skip(count);
            owner.measurement.AddItems(skipped);
            return skipped;
        }
    }
}

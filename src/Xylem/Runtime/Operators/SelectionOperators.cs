using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// A filter whose predicate is the same for all items. The predicate is not evaluated if there are none.
/// </summary>
internal sealed class InvariantFilterOperator : Operator
{
    private readonly Operator input;
    private readonly Operator predicate;

    public InvariantFilterOperator(Operator input, Operator predicate, bool mayKeepAll)
    {
        (this.input, this.predicate) = (input, predicate);
        Laziness = mayKeepAll ? input.Laziness : Laziness.None;
    }

    /// <summary>The position that a value selects: 0 for none, or null if it is not one number.</summary>
    public static long? PositionOf(Sequence value)
    {
        if (value.Single.IsLong)
            return Math.Max(value.Single.Bits, 0);
        if (value.IsEmpty || value.IsMany || !value.Single.Kind.IsNumeric)
            return null;

        var nearest = Item.Integer((long)Math.Round(Numbers.ToDouble(value.Single)));
        return Comparisons.Value(ComparisonOperator.Equal, value.Single, nearest, default)
            ? Math.Max(nearest.Bits, 0)
            : 0;
    }

    public override Sequence Evaluate(Frame frame)
    {
        if (input.Laziness == Laziness.None)
        {
            var items = input.Evaluate(frame);
            return items.IsEmpty ? items : Apply(items, predicate.Evaluate(frame));
        }

        var first = Select(frame, out var rest);
        return rest is null ? first : new Resumed(first, rest).Rest();
    }

    public override Item First(Frame frame) => Laziness == Laziness.None ? Evaluate(frame).First : Select(frame, out _);

    public override ItemIterator Iterate(Frame frame)
    {
        if (Laziness == Laziness.None)
            return Evaluate(frame).Iterate();

        var first = Select(frame, out var rest);
        return rest is null ? ((Sequence)first).Iterate() : new Resumed(first, rest);
    }

    public Sequence Apply(Sequence items, Sequence value) => PositionOf(value) is { } position
        ? position >= 1 && position <= items.Count ? items[position - 1] : Item.Absent
        : Truth(value) ? items : Sequence.Empty;

    /// <summary>Gives the first selected item, and the items after it if they are selected too.</summary>
    private Item Select(Frame frame, out ItemIterator? rest)
    {
        rest = null;
        var items = input.Iterate(frame);
        var first = items.Next();
        if (first.IsAbsent)
            return first;

        var value = predicate.Evaluate(frame);
        if (PositionOf(value) is { } position)
        {
            return position == 1 ? first
                : position > 1 && items.Skip(position - 2) == position - 2 ? items.Next() : Item.Absent;
        }

        rest = Truth(value) ? items : null;
        return rest is null ? Item.Absent : first;
    }

    private sealed class Resumed(Item first, ItemIterator rest) : ItemIterator
    {
        public override Item Next()
        {
            var item = first.IsPresent ? first : rest.Next();
            first = Item.Absent;
            return item;
        }
    }
}

internal sealed class FirstItemOperator(Operator input) : ItemOperator
{
    public override Item First(Frame frame) => input.First(frame);
}

internal sealed class LastItemOperator(Operator input) : ItemOperator
{
    public override Item First(Frame frame)
    {
        if (input.Laziness != Laziness.Preferred)
            return input.Evaluate(frame) is { IsEmpty: false } all ? all[all.Count - 1] : Item.Absent;

        var last = Item.Absent;
        for (var items = input.Iterate(frame); items.Next() is { IsPresent: true } item;)
            last = item;
        return last;
    }
}

internal sealed class TakeOperator(Operator input, long length) : Operator
{
    public override Sequence Evaluate(Frame frame)
    {
        if (input.Laziness == Laziness.None)
            return input.Evaluate(frame).Slice(0, length);

        var taken = new SequenceBuilder();
        for (var items = input.Iterate(frame); taken.Count < length && items.Next() is { IsPresent: true } item;)
            taken.Add(item);
        return taken.Build();
    }
}

internal sealed class OutermostOperator(Operator input) : LazyOperator
{
    public override ItemIterator Iterate(Frame frame) => new Nodes(ItemReader.ForSome(input, frame));

    private sealed class Nodes(ItemReader nodes) : ItemIterator
    {
        private Tree? tree;
        private int end;

        public override Item Next()
        {
            while (nodes.Next() is { IsPresent: true } item)
            {
                var node = item.AsNode;
                if (node.Tree.Owner is null && (node.Tree != tree || node.Index >= end))
                {
                    (tree, end) = (node.Tree, node.Tree.EndOf(node.Index));
                    return item;
                }
            }

            return Item.Absent;
        }
    }
}

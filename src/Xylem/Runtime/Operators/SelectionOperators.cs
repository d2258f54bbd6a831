using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// A filter whose predicate is the same for all items. The predicate is not evaluated if there are none.
/// </summary>
internal sealed class InvariantFilterOperator(Operator input, Operator predicate) : Operator
{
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
        if (input.Laziness != Laziness.None)
            return Select(input.Iterate(frame), frame);

        var items = input.Evaluate(frame);
        return items.IsEmpty ? items : Apply(items, predicate.Evaluate(frame));
    }

    public Sequence Apply(Sequence items, Sequence value) => PositionOf(value) is { } position
        ? position >= 1 && position <= items.Count ? items[position - 1] : Item.Absent
        : Truth(value) ? items : Sequence.Empty;

    private Sequence Select(ItemIterator items, Frame frame)
    {
        var first = items.Next();
        if (first.IsAbsent)
            return first;

        var value = predicate.Evaluate(frame);
        if (PositionOf(value) is { } position)
        {
            return position == 1 ? first
                : position > 1 && items.Skip(position - 2) == position - 2 ? items.Next() : Item.Absent;
        }

        if (!Truth(value))
            return Sequence.Empty;

        var all = new SequenceBuilder();
        all.Add(first);
        all.Add(items.Rest());
        return all.Build();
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

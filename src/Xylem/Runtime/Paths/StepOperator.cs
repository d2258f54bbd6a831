using Xylem.Model;

namespace Xylem.Runtime;

internal sealed class StepOperator(Operator input, Axis axis, NodeTest test)
    : LazyOperator(IsLong(axis) || input.Laziness == Laziness.Preferred ? Laziness.Preferred : Laziness.Possible)
{
    public override Sequence Evaluate(Frame frame)
    {
        var nodes = new SequenceBuilder();
        AddTo(frame, ref nodes);
        return nodes.Build();
    }

    public override void AddTo(Frame frame, ref SequenceBuilder items)
    {
        var walk = new Walk(ItemReader.ForAll(input, frame), axis, test, frame.Execution);
        while (walk.Next() is { IsPresent: true } node)
            items.Add(node);
    }

    public override Item First(Frame frame) =>
        new Walk(ItemReader.ForSome(input, frame), axis, test, frame.Execution).Next();

    public override bool Test(Frame frame) => First(frame).IsPresent;

    public override long Count(Frame frame)
    {
        long count = 0;
        for (var walk = new Walk(ItemReader.ForAll(input, frame), axis, test, frame.Execution); walk.Next().IsPresent;)
            count++;
        return count;
    }

    public override ItemIterator Iterate(Frame frame) =>
        new Nodes(new Walk(ItemReader.ForSome(input, frame), axis, test, frame.Execution));

    private static bool IsLong(Axis axis) =>
        axis is Axis.Descendant or Axis.DescendantOrSelf or Axis.Following or Axis.Preceding;

    // The test is resolved again only when the input moves to another tree.
    private struct Walk(ItemReader origins, Axis axis, NodeTest test, Execution execution)
    {
        private AxisCursor cursor;
        private NodeMatcher matcher;
        private Tree? tree;

        public Item Next()
        {
            Item node;
            while ((node = cursor.Next()).IsAbsent && origins.Next() is { IsPresent: true } item)
            {
                var origin = item.AsNode;
                if (origin.Tree != tree)
                    matcher = new NodeMatcher(tree = origin.Tree, test);
                execution.ThrowIfCancelled();
                cursor = new AxisCursor(origin, axis, test, matcher);
            }

            return node;
        }
    }

    private sealed class Nodes(Walk walk) : ItemIterator
    {
        public override Item Next() => walk.Next();
    }
}

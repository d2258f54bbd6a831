using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>A descendant step to elements: a slice of an index where the tree has one, and else a scan.</summary>
internal sealed class DescendantOperator(Operator input, KindTest test, AttributeCondition? condition) : LazyOperator
{
    public override Sequence Evaluate(Frame frame)
    {
        var nodes = new SequenceBuilder();
        AddTo(frame, ref nodes);
        return nodes.Build();
    }

    public override void AddTo(Frame frame, ref SequenceBuilder items)
    {
        var walk = new Walk(ItemReader.ForAll(input, frame), test, condition, frame.Execution);
        while (walk.Next() is { IsPresent: true } node)
            items.Add(node);
    }

    public override Item First(Frame frame) =>
        new Walk(ItemReader.ForSome(input, frame), test, condition, frame.Execution).Next();

    public override bool Test(Frame frame) => First(frame).IsPresent;

    public override long Count(Frame frame)
    {
        long count = 0;
        var walk = new Walk(ItemReader.ForAll(input, frame), test, condition, frame.Execution);
        while (walk.Next().IsPresent)
            count += 1 + walk.SkipIndexed();
        return count;
    }

    public override ItemIterator Iterate(Frame frame) =>
        new Nodes(new Walk(ItemReader.ForSome(input, frame), test, condition, frame.Execution));

    private struct Walk(ItemReader origins, KindTest test, AttributeCondition? condition, Execution execution)
    {
        private Tree? tree;
        private NodeMatcher matcher;
        private NameIndex? names;
        private AttributeIndex? values;

        // Places in the array if there is one, and else in the tree.
        private int[]? indexed;
        private int next;
        private int end;

        public Item Next()
        {
            while (true)
            {
                if (next < end && (indexed is null ? Scan() : indexed[next++]) is >= 0 and var index)
                {
                    values?.Charge(1);
                    return new Item(tree, index);
                }

                if (origins.Next() is not { IsPresent: true } origin)
                    return Item.Absent;
                execution.ThrowIfCancelled();
                Start(origin.AsNode);
            }
        }

        /// <summary>Passes the nodes that are known without a scan, and gives their number.</summary>
        public int SkipIndexed()
        {
            var count = indexed is null ? 0 : end - next;
            next += count;
            return count;
        }

        private int Scan()
        {
            var index = matcher.Find(tree!, next, end);
            names?.Charge(index - next);
            next = index + 1;
            return index < end ? index : -1;
        }

        private void Start(Node origin)
        {
            if (origin.Tree != tree)
                matcher = new NodeMatcher(tree = origin.Tree, test);
            (indexed, names, values) = (null, null, null);
            (next, end) = (origin.Index + 1, matcher.MatchesNothing ? 0 : tree.EndOf(origin.Index));
            if (end - next < TreeIndexes.FewestNodes || matcher.ExactCode is not { } code)
                return;

            values = condition?.IndexIn(tree, code);
            names = code > NodeCode.KindMask ? tree.Indexes?.OfName(code) : null;
            if (values is { IsReady: true })
                Use(values.Candidates(condition!.Hash, next, end));
            else if (names is { IsReady: true })
                Use(names.Between(next, end));
        }

        private void Use(ArraySegment<int> nodes) =>
            (indexed, next, end) = (nodes.Array, nodes.Offset, nodes.Offset + nodes.Count);
    }

    private sealed class Nodes(Walk walk) : ItemIterator
    {
        public override Item Next() => walk.Next();
    }
}

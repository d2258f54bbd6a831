using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// A run of child and attribute steps, such as <c>a/b/@c</c>, walked as nested loops over a tree's columns with no
/// sequence between the steps. It leaves trees where a name has several prefixes to single steps.
/// </summary>
internal sealed class ChildPathOperator : LazyOperator
{
    public const int RecentSlots = 32;

    // Finding all the matches among this many nodes takes less than setting up iterators.
    private const int SmallSubtree = 512;

    private static uint created;

    private readonly uint recentSlot = Interlocked.Increment(ref created) % RecentSlots;
    private readonly Operator input;
    private readonly KindTest[] tests;
    private readonly AttributeCondition? condition;

    public ChildPathOperator(Operator input, KindTest[] tests, AttributeCondition? condition)
        : base(input.Laziness == Laziness.Preferred ? Laziness.Preferred : Laziness.Possible)
    {
        (this.input, this.tests, this.condition) = (input, tests, condition);
    }

    /// <summary>
    /// The tests of the run that a step ends, which may be none, and the plan that the run starts from.
    /// </summary>
    public static (Plan Origin, KindTest[] Tests) RunOf(Plan plan)
    {
        var tests = new List<KindTest>();
        while (tests.Count < StepCodes.LongestRun
            && plan is Step { Test: KindTest test } step
            && step.Axis == AxisOf(test)
            && (test.Name is not null || (test.LocalName ?? test.NamespaceUri) is null))
        {
            tests.Insert(0, test);
            plan = step.Input;
        }

        return (plan, [.. tests]);
    }

    public override Sequence Evaluate(Frame frame)
    {
        var collector = new Collector();
        Walk(frame, ref collector, mayStopEarly: false);
        return collector.Nodes.Build();
    }

    public override void AddTo(Frame frame, ref SequenceBuilder items)
    {
        var collector = new Collector { Nodes = items };
        Walk(frame, ref collector, mayStopEarly: false);
        items = collector.Nodes;
    }

    public override Item First(Frame frame)
    {
        var finder = new Finder();
        Walk(frame, ref finder, mayStopEarly: true);
        return finder.Node;
    }

    public override bool Test(Frame frame) => First(frame).IsPresent;

    public override long Count(Frame frame)
    {
        var counter = new Counter();
        Walk(frame, ref counter, mayStopEarly: false);
        return counter.Count;
    }

    public override ItemIterator Iterate(Frame frame) => new Nodes(this, ItemReader.ForSome(input, frame), frame);

    public override bool IsQuick(Frame frame) =>
        input is ItemSlotOperator && input.First(frame) is { Reference: Tree tree, Bits: var index }
        && tree.EndOf((int)index) - index <= SmallSubtree;

    public void Walk<T>(Frame frame, ref T receiver, bool mayStopEarly)
        where T : struct, INodeReceiver
    {
        if (input.Laziness == Laziness.Preferred || (mayStopEarly && input.Laziness == Laziness.Possible))
        {
            var origins = input.Iterate(frame);
            while (origins.Next() is { IsPresent: true } origin && From(origin.AsNode, frame, ref receiver))
                frame.Execution.ThrowIfCancelled();
        }
        else if (input.Evaluate(frame) is { IsEmpty: false } origins)
        {
            if (!origins.IsMany)
            {
                From(origins.Single.AsNode, frame, ref receiver);
                return;
            }

            var nodes = origins.AsSpan();
            for (var i = 0; i < nodes.Length && From(nodes[i].AsNode, frame, ref receiver); i++)
                Prefetch.Ahead(nodes, i);
        }
    }

    private static Axis AxisOf(KindTest test) => test.Kind == NodeKind.Attribute ? Axis.Attribute : Axis.Child;

    private static bool Descend<T>(Tree tree, int parent, ReadOnlySpan<int> codes, ref T receiver)
        where T : struct, INodeReceiver
    {
        var (wanted, end) = (codes[0], tree.EndOf(parent));
        for (var index = parent + 1; (index = ChildSearch.Next(tree, parent, index, end, wanted)) < end; index++)
        {
            if (!(codes.Length == 1 ? receiver.Receive(tree, index) : Descend(tree, index, codes[1..], ref receiver)))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StepCodes CodesIn(Tree tree, Frame frame)
    {
        var recent = frame.Execution.RecentSteps;
        return recent[recentSlot] is { } known && known.AreFor(tree, tests)
            ? known
            : recent[recentSlot] = new StepCodes(tree, tests);
    }

    private ItemIterator Stepwise(Node origin, Frame frame)
    {
        Operator path = new ConstantOperator(origin);
        foreach (var test in tests)
            path = new StepOperator(path, AxisOf(test), test);
        return path.Iterate(frame);
    }

    private bool From<T>(Node origin, Frame frame, ref T receiver)
        where T : struct, INodeReceiver
    {
        var (tree, index) = (origin.Tree, origin.Index);
        var codes = CodesIn(tree, frame);
        if (codes.Failure != 0)
            return codes.Failure == NameTable.NotFound || FromStepwise(origin, frame, ref receiver);
        return condition is null && tree.EndOf(index) - index <= SmallSubtree
            ? Descend(tree, index, codes.Values, ref receiver)
            : FromCursor(origin, codes.Values, ref receiver);
    }

    // Not inlined, so that a walk of a small subtree does not clear a cursor's worth of stack.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool FromCursor<T>(Node origin, int[] codes, ref T receiver)
        where T : struct, INodeReceiver
    {
        var cursor = new ChildPathCursor(origin, codes, condition);
        if (cursor.TakeIndexed() is [_, ..] nodes)
            return receiver.Receive(origin.Tree, nodes);

        while (cursor.Next() is >= 0 and var index)
        {
            if (!receiver.Receive(origin.Tree, index))
                return false;
        }

        return true;
    }

    private bool FromStepwise<T>(Node origin, Frame frame, ref T receiver)
        where T : struct, INodeReceiver
    {
        var nodes = Stepwise(origin, frame);
        while (nodes.Next() is { IsPresent: true } node)
        {
            if (!receiver.Receive(origin.Tree, node.AsNode.Index))
                return false;
        }

        return true;
    }

    private sealed class Nodes(ChildPathOperator path, ItemReader origins, Frame frame) : ItemIterator
    {
        private ChildPathCursor cursor;
        private Tree? tree;
        private ItemIterator? stepwise;

        public override Item Next()
        {
            while (true)
            {
                if (tree is not null && cursor.Next() is >= 0 and var index)
                    return new Item(tree, index);
                if (stepwise?.Next() is { IsPresent: true } node)
                    return node;

                (tree, stepwise) = (null, null);
                if (origins.Next() is not { IsPresent: true } origin)
                    return Item.Absent;
                frame.Execution.ThrowIfCancelled();
                Start(origin.AsNode);
            }
        }

        private void Start(Node origin)
        {
            var codes = path.CodesIn(origin.Tree, frame);
            if (codes.Failure == 0)
                (tree, cursor) = (origin.Tree, new ChildPathCursor(origin, codes.Values, path.condition));
            else if (codes.Failure == NameTable.Ambiguous)
                stepwise = path.Stepwise(origin, frame);
        }
    }

    private struct Collector : INodeReceiver
    {
        public SequenceBuilder Nodes;

        public bool Receive(Tree tree, int index)
        {
            Nodes.Add(new Item(tree, index));
            return true;
        }

        public bool Receive(Tree tree, ReadOnlySpan<int> indexes)
        {
            var items = new Item[indexes.Length];
            for (var i = 0; i < items.Length; i++)
                items[i] = new Item(tree, indexes[i]);
            Nodes.Add(Sequence.Of(items, 0, items.Length));
            return true;
        }
    }

    private struct Finder : INodeReceiver
    {
        public Item Node;

        public bool Receive(Tree tree, int index) => (Node = new Item(tree, index)).IsAbsent;

        public bool Receive(Tree tree, ReadOnlySpan<int> indexes) => Receive(tree, indexes[0]);
    }

    private struct Counter : INodeReceiver
    {
        public long Count;

        public bool Receive(Tree tree, int index) => ++Count > 0;

        public bool Receive(Tree tree, ReadOnlySpan<int> indexes) => (Count += indexes.Length) > 0;
    }
}

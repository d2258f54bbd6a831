using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// A run of child and attribute steps, such as <c>a/b/@c</c>, walked as nested loops over a tree's columns with no
/// sequence between the steps. It leaves iterating, and trees where a name has several prefixes, to single steps.
/// </summary>
internal sealed class ChildPathOperator : LazyOperator
{
    private const int LongestRun = 12;

    // Finding all the matches among this many nodes takes less than setting up iterators.
    private const int SmallSubtree = 512;

    private readonly Operator input;
    private readonly KindTest[] tests;
    private readonly Operator stepwise;

    public ChildPathOperator(Operator input, KindTest[] tests)
        : base(input.Laziness == Laziness.Preferred ? Laziness.Preferred : Laziness.Possible)
    {
        (this.input, this.tests) = (input, tests);
        stepwise = Stepwise(input);
    }

    private interface IReceiver
    {
        /// <summary>Takes a node, and tells whether more are wanted.</summary>
        bool Receive(Tree tree, int index);
    }

    /// <summary>
    /// The tests of the run that a step ends, which may be none, and the plan that the run starts from.
    /// </summary>
    public static (Plan Origin, KindTest[] Tests) RunOf(Plan plan)
    {
        var tests = new List<KindTest>();
        while (tests.Count < LongestRun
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

    public override ItemIterator Iterate(Frame frame) => stepwise.Iterate(frame);

    public override bool IsQuick(Frame frame) =>
        input is ItemSlotOperator && input.First(frame) is { Reference: Tree tree, Bits: var index }
        && tree.EndOf((int)index) - index <= SmallSubtree;

    private static Axis AxisOf(KindTest test) => test.Kind == NodeKind.Attribute ? Axis.Attribute : Axis.Child;

    private static bool Descend<T>(Tree tree, int parent, ReadOnlySpan<int> codes, ref T receiver)
        where T : struct, IReceiver
    {
        var (wanted, end) = (codes[0], tree.EndOf(parent));
        for (var index = parent + 1; (index = ChildSearch.Next(tree, parent, index, end, wanted)) < end; index++)
        {
            if (!(codes.Length == 1 ? receiver.Receive(tree, index) : Descend(tree, index, codes[1..], ref receiver)))
                return false;
        }

        return true;
    }

    private Operator Stepwise(Operator path)
    {
        foreach (var test in tests)
            path = new StepOperator(path, AxisOf(test), test);
        return path;
    }

    private void Walk<T>(Frame frame, ref T receiver, bool mayStopEarly)
        where T : struct, IReceiver
    {
        var codes = new Codes();
        if (input.Laziness == Laziness.Preferred || (mayStopEarly && input.Laziness == Laziness.Possible))
        {
            var origins = input.Iterate(frame);
            while (origins.Next() is { IsPresent: true } origin && From(origin.AsNode, frame, ref codes, ref receiver))
                frame.Execution.ThrowIfCancelled();
        }
        else if (input.Evaluate(frame) is { IsEmpty: false } origins)
        {
            if (!origins.IsMany)
            {
                From(origins.Single.AsNode, frame, ref codes, ref receiver);
                return;
            }

            var nodes = origins.AsSpan();
            for (var i = 0; i < nodes.Length && From(nodes[i].AsNode, frame, ref codes, ref receiver); i++)
                Prefetch.Ahead(nodes, i);
        }
    }

    private bool From<T>(Node origin, Frame frame, ref Codes codes, ref T receiver)
        where T : struct, IReceiver
    {
        if (codes.Tree != origin.Tree.Ordinal)
            codes.Resolve(origin.Tree, tests);
        if (codes.Failure == 0)
            return Descend(origin.Tree, origin.Index, ((ReadOnlySpan<int>)codes.Values)[..tests.Length], ref receiver);
        return codes.Failure == NameTable.NotFound || FromStepwise(origin, frame, ref receiver);
    }

    private bool FromStepwise<T>(Node origin, Frame frame, ref T receiver)
        where T : struct, IReceiver
    {
        var nodes = Stepwise(new ConstantOperator(origin)).Iterate(frame);
        while (nodes.Next() is { IsPresent: true } node)
        {
            if (!receiver.Receive(origin.Tree, node.AsNode.Index))
                return false;
        }

        return true;
    }

    [InlineArray(LongestRun)]
    private struct CodeArray
    {
        private int first;
    }

    /// <summary>The tests as the node codes of one tree; a test with no name is only a kind.</summary>
    private struct Codes
    {
        public long Tree;
        public int Failure;
        public CodeArray Values;

        public void Resolve(Tree tree, KindTest[] tests)
        {
            (Tree, Failure) = (tree.Ordinal, 0);
            for (var i = 0; i < tests.Length && Failure == 0; i++)
            {
                var name = tests[i].Name is { } wanted ? tree.Names.Find(wanted) : 0;
                Failure = Math.Min(name, 0);
                Values[i] = NodeCode.Of(tests[i].Kind, name);
            }
        }
    }

    private struct Collector : IReceiver
    {
        public SequenceBuilder Nodes;

        public bool Receive(Tree tree, int index)
        {
            Nodes.Add(new Item(tree, index));
            return true;
        }
    }

    private struct Finder : IReceiver
    {
        public Item Node;

        public bool Receive(Tree tree, int index) => (Node = new Item(tree, index)).IsAbsent;
    }

    private struct Counter : IReceiver
    {
        public long Count;

        public bool Receive(Tree tree, int index) => ++Count > 0;
    }
}

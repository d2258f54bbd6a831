using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// Merges two sequences of nodes. A long operand that a loop meets again and again is sorted only once, and a few nodes
/// are looked up in it.
/// </summary>
internal sealed class SetOperationOperator(SetOperator op, Operator left, Operator right) : Operator
{
    private const int Long = 64;

    public override Sequence Evaluate(Frame frame)
    {
        var (xs, ys) = (Sorted(left, frame), Sorted(right, frame));
        return op == SetOperator.Union ? Merge(xs, ys)
            : ys.Count > (xs.Count + 1) * Long ? LookUp(xs, ys)
            : op == SetOperator.Intersect && xs.Count > (ys.Count + 1) * Long ? LookUp(ys, xs)
            : Merge(xs, ys);
    }

    private Sequence Sorted(Operator operand, Frame frame)
    {
        var nodes = operand.Evaluate(frame);
        if (nodes.Count <= Long || op == SetOperator.Union)
            return DocumentOrder.Sort(nodes);

        ref var last = ref frame.Execution.MemoryOf<Memory>(this).Operands[operand == left ? 0 : 1];
        if (!last.Given.IsIdenticalTo(nodes))
            last = (nodes, DocumentOrder.Sort(nodes));
        return last.Sorted;
    }

    private Sequence LookUp(Sequence few, Sequence many)
    {
        var nodes = new SequenceBuilder();
        foreach (var node in few)
        {
            if (DocumentOrder.IsAmong(node.AsNode, many) == (op == SetOperator.Intersect))
                nodes.Add(node);
        }

        return nodes.Build();
    }

    private Sequence Merge(Sequence xs, Sequence ys)
    {
        var nodes = new SequenceBuilder();
        long i = 0, j = 0;
        for (long m = xs.Count, n = ys.Count; i < m && j < n;)
        {
            var order = DocumentOrder.Compare(xs[i].AsNode, ys[j].AsNode);
            if (op == SetOperator.Union || (op == SetOperator.Intersect ? order == 0 : order < 0))
                nodes.Add(order <= 0 ? xs[i] : ys[j]);
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        if (op != SetOperator.Intersect)
            nodes.Add(xs.Slice(i));
        if (op == SetOperator.Union)
            nodes.Add(ys.Slice(j));
        return nodes.Build();
    }

    private sealed class Memory
    {
        public (Sequence Given, Sequence Sorted)[] Operands { get; } = new (Sequence, Sequence)[2];
    }
}

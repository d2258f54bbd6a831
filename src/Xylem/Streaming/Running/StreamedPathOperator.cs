using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Streaming;

internal sealed class StreamedPathOperator(Operator origin, int partSlot, Operator path, bool isEntered) : LazyOperator
{
    /// <summary>Takes the further parts of a node, or gives null if the item is all there.</summary>
    public static Continuation? RestOf(Item item) =>
        item.Reference is Tree { Slice: { } slice } && slice.DepthIfOpen((int)item.Bits) is >= 0 and var depth
            ? slice.Take(depth)
            : null;

    public override Sequence Evaluate(Frame frame) => Start(frame)?.Rest() ?? path.Evaluate(frame);

    public override Item First(Frame frame) => Start(frame)?.Next() ?? path.First(frame);

    public override long Count(Frame frame) => Start(frame)?.Skip(long.MaxValue) ?? path.Count(frame);

    public override ItemIterator Iterate(Frame frame) => Start(frame) ?? path.Evaluate(frame).Iterate();

    // Most records lie within one slice, and need no scan.
    private Scan? Start(Frame frame)
    {
        var first = origin.First(frame);
        frame.Slots[partSlot] = first;
        return RestOf(first) is { } rest ? new Scan(path, partSlot, isEntered, frame, rest) : null;
    }

    /// <summary>
    /// Selects from each part as it arrives, so that a slice is held only while a node in it waits to be read. Parts
    /// arrive both when the scan runs out of nodes and when the loop reads on inside one of them.
    /// </summary>
    private sealed class Scan : ItemIterator
    {
        private readonly Operator path;
        private readonly int partSlot;
        private readonly bool isEntered;
        private readonly Frame frame;
        private readonly Continuation parts;
        private readonly Queue<Batch> batches = [];
        private readonly List<SelectedNode> unfinished = [];
        private Batch batch = new(Sequence.Empty, []);
        private long index;
        private SelectedNode? entered;
        private bool hasEnded;

        public Scan(Operator path, int partSlot, bool isEntered, Frame frame, Continuation parts)
        {
            (this.path, this.partSlot, this.isEntered) = (path, partSlot, isEntered);
            (this.frame, this.parts) = (frame, parts);
            Select();
        }

        public override Item Next()
        {
            if (entered is not null)
                unfinished.Remove(entered);
            while (index == batch.Nodes.Count)
            {
                if (batches.Count == 0 && !Advance())
                    return Item.Absent;
                if (batches.Count > 0)
                    (batch, index) = (batches.Dequeue(), 0);
            }

            var node = batch.Nodes[index++];
            entered = batch.Unfinished.Count == 0 ? null : Enter(node.AsNode);
            return node;
        }

        /// <summary>Reads one more part, and gives false if there is none.</summary>
        public bool Advance()
        {
            if (hasEnded || parts.Next() is not { } part)
            {
                hasEnded = true;
                return false;
            }

            unfinished.RemoveAll(node => node.ReceiveAndEnd(part.Tree));
            frame.Slots[partSlot] = part;
            Select();
            return true;
        }

        private void Select()
        {
            var nodes = path.Evaluate(frame);
            if (nodes.IsEmpty)
                return;

            List<SelectedNode> open = [];
            for (long i = 0; isEntered && i < nodes.Count; i++)
            {
                var node = nodes[i].AsNode;
                if (node.Tree.Slice?.DepthIfOpen(node.Index) is >= 0 and var depth)
                    open.Add(new SelectedNode(this, node.Index, depth));
            }

            unfinished.AddRange(open);
            batches.Enqueue(new Batch(nodes, open));
        }

        private SelectedNode? Enter(Node node)
        {
            if (batch.Unfinished[0] is not { } first || first.Index != node.Index)
                return null;

            batch.Unfinished.RemoveAt(0);
            node.Tree.Slice!.Offer(first.Depth, first);
            return first;
        }
    }

    /// <summary>The nodes from one slice, and those of them that it has cut.</summary>
    private sealed record Batch(Sequence Nodes, List<SelectedNode> Unfinished);

    private sealed class SelectedNode(Scan scan, int index, int depth) : Continuation
    {
        private readonly Queue<Node> parts = [];
        private bool hasEnded;

        public int Index => index;

        public int Depth => depth;

        /// <summary>Takes the node's copy from the next slice, and tells whether that is the last.</summary>
        public bool ReceiveAndEnd(Tree tree)
        {
            var copy = tree.Slice!.Continued[depth];
            parts.Enqueue(new Node(tree, copy));
            return hasEnded = tree.Slice.DepthIfOpen(copy) < 0;
        }

        public override Node? Next() => parts.Count > 0 || (!hasEnded && scan.Advance()) ? parts.Dequeue() : null;
    }
}

internal sealed class NewNodesOperator(Operator path) : Operator
{
    // The nodes are in document order, so the copies come first.
    public override Sequence Evaluate(Frame frame)
    {
        var nodes = path.Evaluate(frame);
        var old = 0;
        while (old < nodes.Count && nodes[old].AsNode is var node && node.Index < node.Tree.Slice?.FirstNew)
            old++;
        return old == 0 ? nodes : nodes.Slice(old);
    }
}

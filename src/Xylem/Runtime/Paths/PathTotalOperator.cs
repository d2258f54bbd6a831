using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// <c>sum($nodes/a/@b)</c> or <c>avg(…)</c>. Untyped numbers that come in document order are added up where they lie,
/// with no sequence between; anything else goes to the function itself.
/// </summary>
internal sealed class PathTotalOperator(ChildPathOperator path, Operator call, bool isAverage) : ItemOperator
{
    /// <summary>The path that a call of this form adds up, or null. It is cheap to take twice.</summary>
    public static Step? PathOf(BuiltInCall call) =>
        (call.Is("sum") || call.Is("avg")) && call.Arguments is [Atomize { Input: var nodes }]
        && ((nodes as InDocumentOrder)?.Input ?? nodes) is Step step
        && ChildPathOperator.RunOf(step) is (VariableReference, [_, ..])
            ? step
            : null;

    public override Item First(Frame frame)
    {
        var adder = new Adder();
        path.Walk(frame, ref adder, mayStopEarly: false);
        return adder.Count > 0 ? Item.Double(isAverage ? adder.Total / adder.Count : adder.Total) : call.First(frame);
    }

    private struct Adder : INodeReceiver
    {
        public double Total;

        // Negative once the adder has given up.
        public long Count;

        private (long Tree, int Index) last;

        public bool Receive(Tree tree, int index)
        {
            if (tree.Annotations is not null || tree.KindOf(index) >= NodeKind.Comment
                || (tree.Ordinal == last.Tree ? index <= last.Index : tree.Ordinal < last.Tree)
                || !NumberParser.TryParseFloatingPoint(tree.TextOf(index), isFloat: false, out var value))
            {
                Count = -1;
                return false;
            }

            (Total, last) = (Count++ == 0 ? value : Total + value, (tree.Ordinal, index));
            return true;
        }

        public bool Receive(Tree tree, ReadOnlySpan<int> indexes)
        {
            foreach (var index in indexes)
            {
                if (!Receive(tree, index))
                    return false;
            }

            return true;
        }
    }
}

using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>
/// The values of one accumulator in one tree. The traversal goes only as far as it has been asked to, so rules can use
/// each other's earlier values, and an error is raised only by the values that depend on it.
/// </summary>
internal sealed class AccumulatorTraversal(AccumulatorDefinition accumulator, Node root, Execution execution)
{
    private readonly List<Sequence> values = [];

    // For the start and the end of each node, how many values there were after it; 0 until it is reached.
    private readonly int[] counts = new int[2 * (root.Tree.EndOf(root.Index) - root.Index)];
    private int next = root.Index;
    private bool isAtEnd;
    private bool isAdvancing;

    public Sequence ValueAt(Node node, bool isAfter)
    {
        var slot = SlotOf(node.Index, isAfter);
        if (counts[slot] == 0)
            AdvanceTo(slot);
        return values[counts[slot] - 1];
    }

    private int SlotOf(int index, bool isEnd) => (2 * (index - root.Index)) + (isEnd ? 1 : 0);

    private void AdvanceTo(int slot)
    {
        if (isAdvancing)
            throw ErrorCode.XTDE3400.Error($"the accumulator {accumulator.Name.Lexical} depends on itself");

        isAdvancing = true;
        try
        {
            if (values.Count == 0)
                values.Add(Call(accumulator.Initial, root, Sequence.Empty));
            while (counts[slot] == 0)
            {
                Visit(root with { Index = next });
                Move();
            }
        }
        finally
        {
            isAdvancing = false;
        }
    }

    private void Visit(Node node)
    {
        foreach (var rule in isAtEnd ? accumulator.AtEnd : accumulator.AtStart)
        {
            if (rule.Pattern.Matches(node, execution))
            {
                values.Add(Call(rule.Next, node, values[^1]));
                break;
            }
        }

        counts[SlotOf(node.Index, isAtEnd)] = values.Count;
    }

    private void Move()
    {
        var (tree, end) = (root.Tree, root.Tree.EndOf(next));
        if (!isAtEnd)
            (next, isAtEnd) = tree.ContentOf(next) is var child && child < end ? (child, false) : (next, true);
        else if (tree.ParentOf(next) is >= 0 and var parent)
            (next, isAtEnd) = end < tree.EndOf(parent) ? (end, false) : (parent, true);
    }

    private Sequence Call(Routine routine, Node node, Sequence value)
    {
        var slots = routine.NewSlots();
        (slots[0], slots[1]) = (node, value);
        return routine.Call(new Frame(slots, execution));
    }
}

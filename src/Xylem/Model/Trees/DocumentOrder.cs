namespace Xylem.Model;

internal static class DocumentOrder
{
    public static int Compare(Node left, Node right) =>
        left.Tree == right.Tree ? left.Index.CompareTo(right.Index) : CompareAcrossTrees(left, right);

    /// <summary>Puts nodes in document order without duplicates. Nodes that are so already are not copied.</summary>
    public static Sequence Sort(Sequence nodes)
    {
        if (!nodes.IsMany || IsSorted(nodes.AsSpan()))
            return nodes;

        var sorted = nodes.ToArray();
        if (AreOfOneTree(sorted))
            SortByIndex(sorted);
        else
            Array.Sort(sorted, (left, right) => Compare(left.AsNode, right.AsNode));

        var count = 1;
        foreach (var node in sorted.AsSpan(1))
        {
            if (node.AsNode != sorted[count - 1].AsNode)
                sorted[count++] = node;
        }

        return Sequence.Of(sorted, 0, count);
    }

    public static bool IsAmong(Node node, Sequence sorted) =>
        CountBefore(node, sorted) is var index && index < sorted.Count && sorted[index].AsNode == node;

    /// <summary>How many of some nodes, which are in document order, precede a node.</summary>
    public static long CountBefore(Node node, Sequence sorted)
    {
        long low = 0;
        for (var high = sorted.Count; low < high;)
        {
            var middle = (low + high) / 2;
            if (DocumentOrder.Compare(sorted[middle].AsNode, node) < 0)
                low = middle + 1;
            else
                high = middle;
        }

        return low;
    }

    private static bool IsSorted(ReadOnlySpan<Item> nodes)
    {
        for (var i = 1; i < nodes.Length; i++)
        {
            if (Compare(nodes[i - 1].AsNode, nodes[i].AsNode) >= 0)
                return false;
        }

        return true;
    }

    private static bool AreOfOneTree(Item[] nodes)
    {
        foreach (var node in nodes)
        {
            if (node.Reference != nodes[0].Reference)
                return false;
        }

        return true;
    }

    private static void SortByIndex(Item[] nodes)
    {
        var indexes = new int[nodes.Length];
        for (var i = 0; i < nodes.Length; i++)
            indexes[i] = (int)nodes[i].Bits;
        Array.Sort(indexes);
        for (var i = 0; i < nodes.Length; i++)
            nodes[i] = new Item(nodes[i].Reference, indexes[i]);
    }

    // The slices of one document stay together, whatever trees were made between them.
    private static int Compare(Tree left, Tree right) =>
        (left.Slice?.FirstOrdinal ?? left.Ordinal).CompareTo(right.Slice?.FirstOrdinal ?? right.Ordinal)
            is not 0 and var order
            ? order
            : left.Ordinal.CompareTo(right.Ordinal);

    // A namespace node comes right after its element.
    private static int CompareAcrossTrees(Node left, Node right)
    {
        var (first, second) = (left.Tree.Owner ?? left, right.Tree.Owner ?? right);
        return first.Tree != second.Tree ? Compare(first.Tree, second.Tree)
            : first.Index != second.Index ? first.Index.CompareTo(second.Index)
            : left.Tree.Owner is null ? -1 : 1;
    }
}

using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>The groups of <c>group-by</c>, in the order of their first appearance.</summary>
internal sealed class KeyedGroups(ComparisonContext context)
{
    private readonly AtomicTable values = new(context);
    private readonly GroupedColumn members = new();
    private readonly List<Sequence> keys = [];

    // A composite key is a path in a trie, whose edges are pairs of a node and the number of a value.
    private readonly Dictionary<(int Node, int Value), int> edges = [];
    private readonly Dictionary<int, int> groupsByNode = [];

    /// <summary>Adds an item to the group of each of its keys, once.</summary>
    public void Add(Item item, Sequence itemKeys)
    {
        var joined = itemKeys.IsMany ? new HashSet<int>() : null;
        foreach (var key in itemKeys)
        {
            var group = values.NumberOf(key);
            if (joined?.Add(group) != false)
                Join(group, item, key);
        }
    }

    public void AddComposite(Item item, Sequence key)
    {
        var node = 0;
        foreach (var part in key)
            node = NumberOf(edges, (node, values.NumberOf(part))) + 1;
        Join(NumberOf(groupsByNode, node), item, key);
    }

    public Sequence Build()
    {
        var items = members.Deal(keys.Count);
        var groups = new Item[items.Length];
        for (var i = 0; i < groups.Length; i++)
            groups[i] = GroupFunctions.Group(items[i], keys[i]);
        return Sequence.Of(groups);
    }

    private static int NumberOf<T>(Dictionary<T, int> numbers, T key)
        where T : notnull => numbers.TryGetValue(key, out var number) ? number : numbers[key] = numbers.Count;

    private void Join(int group, Item item, Sequence key)
    {
        if (group == keys.Count)
            keys.Add(key);
        members.Add(group, item);
    }
}

using System.Runtime.InteropServices;
using System.Text;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>The nodes of one document by their values for one key.</summary>
internal sealed class KeyedNodes(KeyDefinition key, Execution execution)
{
    private readonly AtomicTable values = new(new ComparisonContext(key.Plan.Collation, execution));

    // A composite value is spelled as the numbers that its parts have in the table of values.
    private readonly Dictionary<string, int> composites = [];
    private readonly List<SequenceBuilder> collected = [];
    private Sequence[]? nodes;

    public bool IsComplete => nodes is not null;

    public void Fill(Node root)
    {
        foreach (var rule in key.Rules)
        {
            var test = rule.Pattern.Type as NodeTest ?? ItemType.AnyNode;
            if (test.NodeKind != NodeKind.Namespace)
                AddAll(root, test, rule);
            if (test.NodeKind is null or NodeKind.Namespace)
                AddNamespaces(root, test, rule);
        }

        nodes = [.. collected.Select(each => DocumentOrder.Sort(each.Build()))];
        collected.Clear();
    }

    /// <summary>The nodes that have any of some values, or a composite value, in document order.</summary>
    public Sequence Find(Sequence sought)
    {
        if (key.Plan.IsComposite)
            return composites.TryGetValue(Spell(sought, values.Find), out var number) ? nodes![number] : default;
        if (!sought.IsMany)
            return sought.IsEmpty ? sought : Find(sought.Single);

        var found = new SequenceBuilder();
        HashSet<int> seen = [];
        foreach (var value in sought)
        {
            execution.ThrowIfCancelled();
            if (NumberOf(value) is >= 0 and var number && seen.Add(number))
                found.Add(nodes![number]);
        }

        return DocumentOrder.Sort(found.Build());
    }

    private static string Spell(Sequence parts, Func<Item, int> numberOf)
    {
        var text = new StringBuilder();
        foreach (var part in parts)
            text.Append(numberOf(part)).Append(' ');
        return text.ToString();
    }

    private Sequence Find(Item value) => NumberOf(value) is >= 0 and var number ? nodes![number] : Sequence.Empty;

    // As with eq, NaN equals nothing.
    private int NumberOf(Item value) =>
        Comparable(value) is var comparable && Numbers.IsNaN(comparable) ? -1 : values.Find(comparable);

    private Item Comparable(Item value) =>
        key.Plan.ComparesStrings && !value.Kind.IsStringLike ? Item.String(value.StringValue) : value;

    private void AddAll(Node root, NodeTest test, KeyRule rule)
    {
        var (tree, end, matcher) = (root.Tree, root.Tree.EndOf(root.Index), new NodeMatcher(root.Tree, test));
        if (matcher.MatchesNothing)
            return;

        for (var index = root.Index; (index = matcher.Find(tree, index, end)) < end; index++)
            Add(new Node(tree, index), rule);
    }

    private void AddNamespaces(Node root, NodeTest test, KeyRule rule)
    {
        foreach (var element in root.Along(Axis.Descendant, new KindTest(NodeKind.Element)))
        {
            foreach (var node in element.Along(Axis.Namespace, test))
                Add(node, rule);
        }
    }

    private void Add(Node node, KeyRule rule)
    {
        if (!rule.Pattern.Matches(node, execution))
            return;

        var slots = rule.Specifier.NewSlots();
        slots[0] = node;
        var own = rule.Specifier.Call(new Frame(slots, execution));
        if (key.Plan.IsComposite)
        {
            var spelling = Spell(own, values.NumberOf);
            composites.TryAdd(spelling, composites.Count);
            Add(composites[spelling], node);
            return;
        }

        foreach (var value in own)
            Add(values.NumberOf(Comparable(value)), node);
    }

    private void Add(int number, Item node)
    {
        if (number == collected.Count)
            collected.Add(default);
        CollectionsMarshal.AsSpan(collected)[number].Add(node);
    }
}

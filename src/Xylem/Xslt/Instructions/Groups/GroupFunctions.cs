using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>Forms groups. Each is a tuple of its initial item, its items and, if it has one, its key.</summary>
internal static class GroupFunctions
{
    [Function("xsl:group-by($items as item()*, $keys as item()*, $collation as xs:string?, $composite as xs:boolean)"
        + " as item()*")]
    public static Sequence GroupBy(
        Execution execution, StaticEnvironment environment, Sequence items, ItemIterator keys, string? collation,
        bool isComposite)
    {
        var groups = new KeyedGroups(ContextOf(collation, execution, environment));
        foreach (var item in items)
        {
            var key = Packing.Unpack(keys.Next());
            if (isComposite)
                groups.AddComposite(item, key);
            else
                groups.Add(item, key);
        }

        return groups.Build();
    }

    [Function("xsl:group-adjacent($items as item()*, $keys as item()*, $collation as xs:string?, "
        + "$composite as xs:boolean) as item()*")]
    public static Sequence GroupAdjacent(
        Execution execution, StaticEnvironment environment, Sequence items, ItemIterator keys, string? collation,
        bool isComposite)
    {
        var equality = new AtomicEquality(ContextOf(collation, execution, environment));
        var groups = new SequenceBuilder();
        var next = keys.Next();
        for (long start = 0, end = 1; next.IsPresent; start = end++)
        {
            var first = Packing.Unpack(next);
            for (var last = first; (next = keys.Next()).IsPresent; last = Packing.Unpack(next), end++)
            {
                var key = Packing.Unpack(next);
                if (!(isComposite ? AreEqual(last, key, equality) : equality.Equals(last.Single, key.Single)))
                    break;
            }

            groups.Add(Group(items.Slice(start, end - start), first));
        }

        return groups.Build();
    }

    /// <summary>Cuts a population before, or after, each item that matches.</summary>
    [Function("xsl:group-at($items as item()*, $matches as xs:boolean*, $ends as xs:boolean) as item()*")]
    public static Sequence GroupAt(Sequence items, ItemIterator matches, bool isEnd)
    {
        var groups = new SequenceBuilder();
        long start = 0;
        for (long cut = isEnd ? 1 : 0; matches.Next() is { IsPresent: true } match; cut++)
        {
            if (!match.AsBoolean || cut == start)
                continue;
            groups.Add(TupleItem.Of([items[start], items.Slice(start, cut - start)]));
            start = cut;
        }

        if (start < items.Count)
            groups.Add(TupleItem.Of([items[start], items.Slice(start)]));
        return groups.Build();
    }

    [Function("xsl:with-group($context as item(), $group as item()) as item()")]
    public static Item WithGroup(Item context, Item group)
    {
        var copy = TemplateContext.Of(context).Copy();
        (copy.Group, copy.Rule) = (group.Reference, null);
        return copy.AsItem();
    }

    [Function("xsl:current-group($context as item()) as item()*")]
    public static Sequence CurrentGroup(Item context) => TemplateContext.Of(context).Group is TupleItem group
        ? group.Fields[1]
        : throw ErrorCode.XTDE1061.Error("there is no current group here");

    [Function("xsl:current-grouping-key($context as item()) as xs:anyAtomicType*")]
    public static Sequence CurrentGroupingKey(Item context) =>
        TemplateContext.Of(context).Group is TupleItem { Fields: [_, _, var key] }
            ? key
            : throw ErrorCode.XTDE1071.Error("there is no current grouping key here");

    /// <summary>An untyped key has been compared as a string, and is given as one.</summary>
    public static Item Group(Sequence items, Sequence key) => TupleItem.Of(
        [items.First, items, key.IsMany ? Sequence.Of(Array.ConvertAll(key.ToArray(), Typed)) : Typed(key.Single)]);

    private static Item Typed(Item key) =>
        key.IsPresent && key.Kind == ItemKind.UntypedAtomic ? Item.String(key.AsString) : key;

    private static bool AreEqual(Sequence left, Sequence right, AtomicEquality equality) =>
        left.AsSpan().SequenceEqual(right.AsSpan(), equality);

    private static ComparisonContext ContextOf(string? uri, Execution execution, StaticEnvironment environment) => new(
        uri is null ? environment.DefaultCollation : SortRules.Find(uri, execution, environment, ErrorCode.XTDE1110),
        execution);
}

using Xylem.Functions;
using Xylem.Model;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>
/// Forms merge groups. Each is a tuple of its first item, its items, its key, the index of each item's source, and the
/// names of the sources.
/// </summary>
internal static class MergeFunctions
{
    /// <summary>Of a tuple for each source with the rules of its keys, the rules that they all have.</summary>
    [Function("xsl:merge-rules($sources as item()*) as item()*")]
    public static Sequence CommonRules(Sequence tuples)
    {
        var all = Array.ConvertAll(tuples.ToArray(), tuple => TupleItem.FieldsOf(tuple)[0].ToArray());
        return all.SelectMany(rules => rules.Zip(all[0]))
            .All(pair => SortRules.Of(pair.First).OrdersAs(SortRules.Of(pair.Second)))
            ? Sequence.Of(all[0])
            : throw ErrorCode.XTDE2210.Error("the merge keys of two sources ask for different orders");
    }

    /// <summary>A stable sort of all the inputs leaves each group in the order of its sources.</summary>
    [Function("xsl:merge($rules as item()*, $sources as item()*) as item()*")]
    public static Sequence Merge(Execution execution, Sequence keyRules, Sequence tuples)
    {
        var rules = Array.ConvertAll(keyRules.ToArray(), SortRules.Of);
        var sources = Array.ConvertAll(tuples.ToArray(), tuple => new MergeSource(TupleItem.FieldsOf(tuple)));
        Array.ForEach(sources, source => source.CheckOrder(rules, execution));
        var keys = rules.Select((_, key) => Concatenated(sources, key + 1)).ToArray();
        var order = new TupleOrder(
            [.. rules.Select((each, key) => ColumnSort.Column(each, keys[key], execution, ErrorCode.XTTE2230))]);
        return Groups(sources, keys, rules, order);
    }

    [Function("xsl:with-merge-group($context as item(), $group as item()) as item()")]
    public static Item WithGroup(Item context, Item group)
    {
        var copy = TemplateContext.Of(context).Copy();
        (copy.MergeGroup, copy.Rule) = (group.Reference, null);
        return copy.AsItem();
    }

    [Function("xsl:current-merge-group($context as item()) as item()*")]
    public static Sequence CurrentGroup(Item context) => GroupOf(context, ErrorCode.XTDE3480)[1];

    [Function("xsl:current-merge-group($source as xs:string, $context as item()) as item()*")]
    public static Sequence CurrentGroupOfSource(string source, Item context)
    {
        var group = GroupOf(context, ErrorCode.XTDE3480);
        var names = TupleItem.FieldsOf(group[4].Single);
        var index = Array.FindIndex(names, name => !name.IsEmpty && name.Single.AsString == source);
        return index >= 0
            ? Sequence.From(group[1].ToArray().Where((_, i) => group[3][i].Bits == index))
            : throw ErrorCode.XTDE3490.Error($"there is no merge source named {Errors.Quote(source)}");
    }

    [Function("xsl:current-merge-key($context as item()) as xs:anyAtomicType*")]
    public static Sequence CurrentKey(Item context) => GroupOf(context, ErrorCode.XTDE3510)[2];

    private static Sequence[] GroupOf(Item context, ErrorCode absent) =>
        (TemplateContext.Of(context).MergeGroup as TupleItem)?.Fields
        ?? throw absent.Error("there is a current merge group only within xsl:merge-action");

    private static Sequence Groups(MergeSource[] sources, Sequence[] keys, SortRules[] rules, TupleOrder order)
    {
        var all = Concatenated(sources, 0);
        var indexes = order.All((int)all.Count);
        var origins = sources.SelectMany((source, i) => Enumerable.Repeat(Item.Integer(i), (int)source.Count)).ToList();
        var items = Sequence.Of(Array.ConvertAll(indexes, index => all[index]));
        var itemOrigins = Sequence.Of(Array.ConvertAll(indexes, index => origins[index]));
        var names = TupleItem.Of(Array.ConvertAll(sources, source => source.Name));
        var groups = new SequenceBuilder();
        for (int start = 0, end = 1; start < indexes.Length; start = end++)
        {
            while (end < indexes.Length && order.CompareKeys(indexes[start], indexes[end]) == 0)
                end++;

            var (key, count) = (KeyAt(indexes[start], keys, rules), end - start);
            groups.Add(
                TupleItem.Of([items[start], items.Slice(start, count), key, itemOrigins.Slice(start, count), names]));
        }

        return groups.Build();
    }

    private static Sequence KeyAt(int index, Sequence[] keys, SortRules[] rules)
    {
        var values = new SequenceBuilder();
        for (var key = 0; key < keys.Length; key++)
            values.Add((Sequence)rules[key].Convert(Packing.Unpack(keys[key][index]).Single));
        return values.Build();
    }

    private static Sequence Concatenated(MergeSource[] sources, int field)
    {
        var all = new SequenceBuilder();
        foreach (var input in sources.SelectMany(source => source.Inputs))
            all.Add(input[field]);
        return all.Build();
    }
}

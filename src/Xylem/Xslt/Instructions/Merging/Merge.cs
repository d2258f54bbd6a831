using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:merge, as a loop over the tuples that <see cref="MergeFunctions"/> makes.</summary>
internal static class Merge
{
    public static Plan Compile(XslElement element, XslScope scope)
    {
        var sources = element.ChildrenOfKind("merge-source").ToList();
        if (sources.Count == 0 || element.ChildrenOfKind("merge-action").ToList() is not [var action])
            throw element.Error(ErrorCode.XTSE0010, "xsl:merge needs xsl:merge-source and one xsl:merge-action");

        CheckAgreement(sources);
        var rules = sources.ConvertAll(Plan (source) => new TupleOf(
            [Xsl.Sequence([.. source.ChildrenOfKind("merge-key").Select(key => Sorting.Rules(key, scope))])]));
        var groups = Xsl.Call(
            "merge",
            element.Position,
            Xsl.Call("merge-rules", element.Position, Xsl.Sequence(rules)),
            Xsl.Sequence(sources.ConvertAll(source => Source(source, scope))));
        var focus = LoopFocus.Over(groups);
        var body = scope.InTuple(focus, ItemType.Any, "with-merge-group", inner => inner.Content(action));
        return new For(focus, groups, body);
    }

    private static void CheckAgreement(List<XslElement> sources)
    {
        HashSet<string> names = [];
        foreach (var source in sources)
        {
            if (source["name"] is { } name && !names.Add(name.Token))
                throw name.Error(ErrorCode.XTSE3190, $"there are two merge sources named {name.Token}");
            if (source.ChildrenOfKind("merge-key").Count() != sources[0].ChildrenOfKind("merge-key").Count())
                throw source.Error(ErrorCode.XTSE2200, "all merge sources must have the same number of keys");
        }
    }

    /// <summary>The tuple that a <see cref="MergeSource"/> reads.</summary>
    private static Plan Source(XslElement source, XslScope scope)
    {
        var keys = source.ChildrenOfKind("merge-key").ToList();
        var anchors = Anchors(source, scope);
        var focus = anchors is null ? null : LoopFocus.Over(anchors);
        var selected = (focus is null ? scope : scope.InLoop(focus)).Expression(source.Required("select"));
        if (source.Flag("streamable"))
            selected = Xsl.Call("snapshot", source.Position, selected);

        var input = Lowering.Share(
            selected, items => new TupleOf([items, .. keys.Select(key => Column(key, items with { }, scope))]));
        return new TupleOf(
        [
            source["name"] is { } name ? Constant.Of(name.Token) : Constant.Empty,
            Constant.Of(source.Flag("sort-before-merge")),
            anchors is null ? input : new For(focus!, anchors, input),
        ]);
    }

    private static Plan? Anchors(XslElement source, XslScope scope)
    {
        var (items, uris) = (source["for-each-item"], source["for-each-source"]);
        if (items is not null && (uris is not null || source.Flag("streamable")))
            throw items.Error(ErrorCode.XTSE3195, "for-each-item goes with neither for-each-source nor streamable");
        if (uris is null && source["use-accumulators"] is { } accumulators)
            throw accumulators.Error(ErrorCode.XTSE3195, "use-accumulators needs for-each-source");
        if (uris is null && (source["validation"] ?? source["type"]) is { } validation)
            throw validation.Error(ErrorCode.XTSE0020, $"{validation.Name.Lexical} needs for-each-source");
        if (uris is null)
            return items is null ? null : scope.Expression(items);

        var all = Conversion.Of(scope.Expression(uris), ItemType.String.ZeroOrMore, "the value of for-each-source");
        var uri = new Variable(null, SequenceType.String);
        return new For(new Focus(uri), all, SourceDocument.Load(uri.At(uris.Position), source, scope));
    }

    // Unlike a sort key, a merge key has a singleton focus.
    private static For Column(XslElement key, Plan items, XslScope scope)
    {
        var item = new Variable(null, items.Type.ItemType.One);
        var only = item.At(key.Position);
        var focus = LoopFocus.Over(only);
        var value = Xsl.Call("pack", key.Position, Sorting.Key(key, scope.InLoop(focus), ErrorCode.XTSE3200));
        return new For(new Focus(item), items, new For(focus, only, value));
    }
}

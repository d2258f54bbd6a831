using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:for-each-group, as a loop over the tuples that <see cref="GroupFunctions"/> makes.</summary>
internal static class ForEachGroup
{
    private static readonly string[] Forms = ["group-by", "group-adjacent", "group-starting-with", "group-ending-with"];

    public static Plan Compile(XslElement element, XslScope scope)
    {
        if (Forms.Select(name => element[name]).OfType<XslAttribute>().ToList() is not [var form])
            throw element.Error(ErrorCode.XTSE1080, $"xsl:for-each-group needs just one of {string.Join(", ", Forms)}");

        var population = scope.Expression(element.Required("select"));
        Plan InGroup(Focus focus, Func<XslScope, Plan> body) =>
            scope.InTuple(focus, population.Type.ItemType, "with-group", body);

        var groups = Lowering.Share(population, items => form.Name.LocalName is "group-by" or "group-adjacent"
            ? ByKey(form, items, scope)
            : ByPattern(form, items, scope));
        var focus = LoopFocus.Over(groups);
        return new For(
            focus,
            Sorting.Sorted(groups, element, scope, InGroup),
            InGroup(focus, inner => inner.Content(element, "sort")));
    }

    private static BuiltInCall ByKey(XslAttribute form, Plan items, XslScope scope)
    {
        var (element, focus) = (form.Owner, LoopFocus.Over(items));
        var isComposite = element.Flag("composite");
        var key = Atomize.Of(scope.InLoop(focus).Expression(form));
        if (form.Name.LocalName == "group-adjacent" && !isComposite)
            key = Check.Of(key, ItemType.AnyAtomic.One, "the key of group-adjacent", ErrorCode.XTTE1100);

        var keys = new For(focus, items with { }, Xsl.Call("pack", form.Position, key)) { Position = form.Position };
        var collation = scope.OptionalTemplate(element["collation"]);
        return scope.CallAt(element, form.Name.LocalName, items, keys, collation, Constant.Of(isComposite));
    }

    private static BuiltInCall ByPattern(XslAttribute form, Plan items, XslScope scope)
    {
        if ((form.Owner["collation"] ?? form.Owner["composite"]) is { } extra)
            throw extra.Error(ErrorCode.XTSE1090, $"{extra.Name.Lexical} goes only with group-by and group-adjacent");

        var item = new Variable(null, items.Type.ItemType.One);
        var isMatch = new BooleanValue(Patterns.Matches(form, item, scope));
        var matches = new For(new Focus(item), items with { }, isMatch) { Position = form.Position };
        var isEnd = form.Name.LocalName == "group-ending-with";
        return Xsl.Call("group-at", form.Position, items, matches, Constant.Of(isEnd));
    }
}

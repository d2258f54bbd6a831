using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Xslt;

/// <summary>xsl:sort and xsl:perform-sort. Each sort key is computed as a column, so no tuples are made.</summary>
internal static class Sorting
{
    /// <summary>Compiles a body in the scope that the items of a loop give it.</summary>
    public delegate Plan Enter(Focus focus, Func<XslScope, Plan> body);

    /// <summary>The items in the order of an instruction's xsl:sort children, or as they are if it has none.</summary>
    public static Plan Sorted(Plan items, XslElement instruction, XslScope scope) =>
        Sorted(items, instruction, scope, (focus, body) => body(scope.InLoop(focus)));

    public static Plan Sorted(Plan items, XslElement instruction, XslScope scope, Enter enter)
    {
        var keys = instruction.ChildrenOfKind("sort").ToList();
        if (keys.Count == 0)
            return items;
        if (keys.Skip(1).FirstOrDefault(key => key["stable"] is not null) is { } later)
            throw later.Error(ErrorCode.XTSE1017, "only the first xsl:sort can have the attribute stable");

        var (all, at) = (new Variable(null, items.Type), keys[0].Position);
        var columns = keys.ConvertAll(Plan (key) =>
        {
            var focus = LoopFocus.Over(items);
            var value = enter(focus, inner => Key(key, inner, ErrorCode.XTSE1015));
            var values = new For(focus, all.At(at), Xsl.Call("pack", key.Position, value));
            return new TupleOf([Rules(key, scope), values.At(key.Position)]);
        });
        return new Let(all, items, Xsl.Call("sort", at, all.At(at), Xsl.Sequence(columns))) { Position = at };
    }

    public static Plan PerformSort(XslElement element, XslScope scope) =>
        Sorted(scope.SelectOrContent(element, ErrorCode.XTSE1040, "sort"), element, scope);

    /// <summary>The value of an xsl:sort or an xsl:merge-key, as an xs:anyAtomicType?.</summary>
    public static Plan Key(XslElement key, XslScope scope, ErrorCode ifBoth)
    {
        var value = Atomize.Of(key["select"] is null && key.Children.Count == 0
            ? scope.Focus.Item(key.Position)
            : scope.Temporary().SelectOrContent(key, ifBoth));
        return key.IsBackwardsCompatible
            ? new ItemAt(value, Constant.Of(1)) { Position = key.Position }
            : Check.Of(value, ItemType.AnyAtomic.ZeroOrOne, "a sort key", ErrorCode.XTTE1020);
    }

    /// <summary>Gives the <see cref="SortRules"/> of an xsl:sort or an xsl:merge-key.</summary>
    public static Plan Rules(XslElement key, XslScope scope)
    {
        var isDefault = key.Kind == "sort" && (key["collation"] ?? key["lang"] ?? key["case-order"]) is null;
        var settings = SortRules.Attributes.Select(name =>
            name == "collation" && isDefault && scope.Package.Settings.SortCollation is { } collation
                ? Constant.Of(collation)
                : Setting(key[name], scope));
        return scope.CallAt(key, "sort-rules", [.. settings]);
    }

    private static Plan Setting(XslAttribute? attribute, XslScope scope)
    {
        var value = scope.OptionalTemplate(attribute);
        return value is Constant { Value.Single.Reference: string text }
            && SortRules.Expected(attribute!.Name.LocalName, XmlChars.Trim(text)) is { } expected
            ? throw attribute.Invalid(expected)
            : value;
    }
}

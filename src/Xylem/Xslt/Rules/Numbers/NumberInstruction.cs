using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;
using static Xylem.Xslt.NodePlans;

namespace Xylem.Xslt;

/// <summary>Compiles xsl:number.</summary>
internal sealed class NumberInstruction(XslElement element, XslScope scope)
{
    private static readonly string[] Formatting =
        ["format", "start-at", "grouping-separator", "grouping-size", "ordinal", "lang", "letter-value"];

    private readonly Variable selected = new(null, ItemType.AnyNode.One);

    public Plan Compile()
    {
        var formatting = Array.ConvertAll(Formatting, name => scope.OptionalTemplate(element[name]));
        CheckFixed(Array.ConvertAll(formatting, plan => (plan as Constant)?.Value.Single.Reference as string));
        return TextConstructor.Of(Xsl.Call("format-place-marker", element.Position, [PlaceMarker(), .. formatting]));
    }

    // A wrong value that has no expression in it is a static error.
    private void CheckFixed(string?[] values)
    {
        try
        {
            PlaceMarkerFormat.Format(
                Sequence.Empty, values[0], values[1], values[2], values[3], values[4], values[5], values[6]);
        }
        catch (XylemException error) when (error.Is(ErrorCode.XTDE0030))
        {
            throw element.Error(ErrorCode.XTSE0020, error.Message);
        }
    }

    private Plan PlaceMarker()
    {
        if (element["value"] is not { } value)
            return new Let(selected, SelectedNode(), element["level"]?.Token == "any" ? AtAnyLevel() : BySiblings());
        if ((element["select"] ?? element["level"] ?? element["count"] ?? element["from"]) is { } extra)
            throw extra.Error(ErrorCode.XTSE0975, $"xsl:number cannot have both a value and a {extra.Name} attribute");

        var values = Atomize.Of(scope.Expression(value));
        return Xsl.Call("place-marker", value.Position, values, Constant.Of(element.IsBackwardsCompatible));
    }

    private Plan SelectedNode() => (element["select"] is { } select
        ? Check.Of(scope.Expression(select), selected.Type, "what xsl:number selects", ErrorCode.XTTE1000)
        : Check.Of(
            scope.Focus.OrEmpty(scope.Focus.Item(element.Position)),
            selected.Type,
            "the context item of xsl:number",
            ErrorCode.XTTE0990)).At(element.Position);

    private Plan BySiblings()
    {
        var counted = Where(Along(selected, Axis.AncestorOrSelf), Counts);
        counted = element["level"]?.Token == "multiple" ? new InDocumentOrder(counted) : First(counted);
        if (element["from"] is null)
            return Ranks(counted);

        var start = new Variable(null, ItemType.AnyNode.ZeroOrOne);
        var within = Where(counted, node =>
            new Not(new NodeComparison(ComparisonOperator.Less, node.At(default), start.At(default))));
        return new Let(start, First(Where(Along(selected, Axis.AncestorOrSelf), Starts)), Ranks(within));

        static Plan First(Plan nodes) => new ItemAt(nodes, Constant.Of(1));
    }

    private For Ranks(Plan nodes)
    {
        var (focus, parent) = (LoopFocus.Over(nodes), new Variable(null, ItemType.AnyNode.One));
        var siblings = new Let(
            parent, Check.Of(Along(focus.Item, Axis.Parent), parent.Type, "the parent"), Counted(parent, Axis.Child));
        var before = Xsl.Call("count-before", element.Position, focus.Item.At(default), siblings);
        var rank = new Calculation(ArithmeticOperator.Add, before, Constant.Of(1));
        return new For(focus, nodes, new If(HasNoParent(focus.Item), Constant.Of(1), rank));
    }

    private Let AtAnyLevel()
    {
        var root = new Variable(null, ItemType.AnyNode.One);
        Plan starts = element["from"] is null
            ? Constant.Empty
            : RememberedNodes.Of(root, Where(Along(root, Axis.DescendantOrSelf), Starts));
        return new Let(root, RootOf(selected), Xsl.Call(
            "count-since",
            element.Position,
            selected.At(default),
            Counts(selected),
            Starts(selected),
            Counted(root, Axis.DescendantOrSelf),
            starts));
    }

    // Without a pattern, what is counted depends on no more of the selected node than its kind and name.
    private RememberedNodes Counted(Variable origin, Axis axis)
    {
        var nodes = Where(Along(origin, axis), Counts);
        return element["count"] is null
            ? new(origin.At(default), [Xsl.Call("name-code", default, selected.At(default))], nodes)
            : RememberedNodes.Of(origin, nodes);
    }

    private Plan Counts(Variable node) => element["count"] is { } count
        ? Patterns.Matches(count, node, scope)
        : Xsl.Call("is-alike", default, node.At(default), selected.At(default));

    private Plan Starts(Variable node) =>
        element["from"] is { } from ? Patterns.Matches(from, node, scope) : Constant.Of(false);
}

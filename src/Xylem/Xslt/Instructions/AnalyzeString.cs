using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>
/// xsl:analyze-string, as a loop over tuples of a substring and its captured substrings, of which only a match has any.
/// </summary>
internal static class AnalyzeString
{
    public static Plan Compile(XslElement element, XslScope scope)
    {
        var matching = element.ChildrenOfKind("matching-substring").FirstOrDefault();
        var other = element.ChildrenOfKind("non-matching-substring").FirstOrDefault();
        if ((matching ?? other) is null)
            throw element.Error(ErrorCode.XTSE1130, "xsl:matching-substring or xsl:non-matching-substring is missing");

        var input = new CallBinder(scope.Package.Contexts.BinderFor(element)).Convert(
            scope.Expression(element.Required("select")), ItemType.String.ZeroOrOne, "the input of xsl:analyze-string");
        var (regex, flags) = (scope.Template(element.Required("regex")), scope.OptionalTemplate(element["flags"]));
        var substrings = Xsl.Call("substrings", element.Position, input, regex, flags);
        var focus = LoopFocus.Over(substrings);
        var isMatch = new Exists(new TupleField(focus.Item.At(element.Position), 1, ItemType.String.ZeroOrMore));
        Plan Branch(XslElement? branch) => branch is null
            ? Constant.Empty
            : scope.InTuple(focus, ItemType.String, "with-captures", inner => inner.Content(branch));

        return new For(focus, substrings, new If(isMatch, Branch(matching), Branch(other)));
    }

    [Function("xsl:substrings($input as xs:string?, $regex as xs:string, $flags as xs:string?) as item()*")]
    public static Sequence Substrings(Execution execution, string input, string regex, string flags)
    {
        var pattern = Parse(regex, flags);
        if (input.Length == 0)
            return Sequence.Empty;

        var substrings = new SequenceBuilder();
        var end = 0;
        foreach (var match in pattern.FindAll(input, execution.Settings.Cancellation))
        {
            // An empty match between the halves of a surrogate pair is at no position of the string.
            if (match[0].Start < input.Length && char.IsLowSurrogate(input[match[0].Start]))
                continue;
            if (match[0].Start > end)
                substrings.Add(NonMatch(input[end..match[0].Start]));
            substrings.Add(Match(input, match));
            end = match[0].End;
        }

        if (end < input.Length)
            substrings.Add(NonMatch(input[end..]));
        return substrings.Build();
    }

    [Function("xsl:with-captures($context as item(), $substring as item()) as item()")]
    public static Item WithCaptures(Item context, Item substring)
    {
        var copy = TemplateContext.Of(context).Copy();
        (copy.Captures, copy.Rule) = (TupleItem.FieldsOf(substring)[1], null);
        return copy.AsItem();
    }

    [Function("xsl:regex-group($number as xs:integer, $context as item()) as xs:string")]
    public static Item RegexGroup(long number, Item context) =>
        TemplateContext.Of(context).Captures is var captures && number >= 0 && number < captures.Count
            ? captures[number]
            : Item.String("");

    private static Item NonMatch(string text) => TupleItem.Of([Item.String(text), Sequence.Empty]);

    private static Item Match(string input, CapturedRange[] groups)
    {
        var captures = new Item[groups.Length];
        for (var i = 0; i < captures.Length; i++)
            captures[i] = Item.String(groups[i].IsMatched ? input[groups[i].Start..groups[i].End] : "");
        return TupleItem.Of([captures[0], Sequence.Of(captures)]);
    }

    private static Pattern Parse(string regex, string flags)
    {
        try
        {
            return Pattern.Get(regex, flags);
        }
        catch (XylemException error) when (error.Is(ErrorCode.FORX0001) || error.Is(ErrorCode.FORX0002))
        {
            throw (error.Is(ErrorCode.FORX0001) ? ErrorCode.XTDE1145 : ErrorCode.XTDE1140).Error(error.Message);
        }
    }
}

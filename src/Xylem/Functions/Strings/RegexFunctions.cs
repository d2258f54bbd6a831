using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>String functions that use regular expressions.</summary>
internal static class RegexFunctions
{
    [Function("fn:matches($input as xs:string?, $pattern as xs:string) as xs:boolean")]
    [Function("fn:matches($input as xs:string?, $pattern as xs:string, $flags as xs:string) as xs:boolean")]
    public static bool Matches(Execution execution, string input, string pattern, string flags = "") =>
        Pattern.Get(pattern, flags).IsMatch(input, execution.Settings.Cancellation);

    [Function("fn:replace($input as xs:string?, $pattern as xs:string, $replacement as xs:string) as xs:string")]
    [Function("fn:replace($input as xs:string?, $pattern as xs:string, $replacement as xs:string, "
        + "$flags as xs:string) as xs:string")]
    public static string Replace(
        Execution execution, string input, string pattern, string replacement, string flags = "") =>
        NonEmptyPattern(pattern, flags).Replace(input, replacement, execution.Settings.Cancellation);

    [Function("fn:tokenize($input as xs:string?) as xs:string*")]
    public static Sequence Tokenize(string input)
    {
        var items = new SequenceBuilder();
        for (var tokens = new WhitespaceTokens(input); tokens.MoveNext();)
            items.Add(Item.String(tokens.Text));
        return items.Build();
    }

    [Function("fn:tokenize($input as xs:string?, $pattern as xs:string) as xs:string*")]
    [Function("fn:tokenize($input as xs:string?, $pattern as xs:string, $flags as xs:string) as xs:string*")]
    public static Sequence Tokenize(Execution execution, string input, string pattern, string flags = "")
    {
        var separator = NonEmptyPattern(pattern, flags);
        return input.Length == 0 ? Sequence.Empty : separator.Split(input, execution.Settings.Cancellation);
    }

    [Function(
        "fn:analyze-string($input as xs:string?, $pattern as xs:string) as element(fn:analyze-string-result)",
        Traits = FunctionTraits.HasEffects)]
    [Function(
        "fn:analyze-string($input as xs:string?, $pattern as xs:string, $flags as xs:string) "
        + "as element(fn:analyze-string-result)",
        Traits = FunctionTraits.HasEffects)]
    public static Item AnalyzeString(Execution execution, string input, string pattern, string flags = "")
    {
        var parsed = NonEmptyPattern(pattern, flags);
        return AnalyzeStringResult.Build(input, parsed, parsed.FindAll(input, execution.Settings.Cancellation));
    }

    private static Pattern NonEmptyPattern(string source, string flags) =>
        Pattern.Get(source, flags) is { MatchesEmpty: false } pattern
            ? pattern
            : throw ErrorCode.FORX0003.Error($"the regular expression {Errors.Quote(source)} matches the empty string");
}

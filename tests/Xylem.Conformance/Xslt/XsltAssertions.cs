using System.Text.RegularExpressions;
using System.Xml;
using Xylem.Conformance.Assertions;

namespace Xylem.Conformance.Xslt;

/// <summary>An XPath expression, with the namespaces of its own element, about a result.</summary>
internal sealed record HoldsOfResult(string Expression, string Variable, Expressions Scoped) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions) =>
        Scoped.Test(Expression, (Variable, outcome.Value)) ? new(true) : new(false, $"not {Expression} in {outcome}");
}

/// <summary>An assertion about one of the messages, or about a secondary result.</summary>
internal sealed record AnyOutcome(string What, IReadOnlyList<Outcome> Candidates, Assertion Inner) : Assertion
{
    public override Verdict Check(Outcome outcome, Expressions expressions)
    {
        var verdicts = Candidates.Select(candidate => Inner.Check(candidate, expressions)).ToList();
        return verdicts.Exists(verdict => verdict.Holds)
            ? new(true)
            : new(
                verdicts.Exists(verdict => verdict.Truth is null) ? null : false,
                $"no such {What} among [{string.Join(", ", Candidates)}]; the outcome is {outcome}");
    }
}

internal sealed record HasWarned(IReadOnlyList<XylemException> Warnings) : Assertion
{
    public override Verdict Check(Outcome outcome, Expressions expressions) =>
        Warnings.Count > 0 ? new(true) : new(false, $"no warning; the outcome is {outcome}");
}

/// <summary>
/// Compares serialized text. The catalog lets a driver ignore what a serializer is free to choose, so markup that is
/// not the same text is compared as XML.
/// </summary>
internal sealed partial record SerializesAs(string Expected, string? Method) : ValueAssertion
{
    [GeneratedRegex(@"\A\s*<\?xml\s[^>]*\?>\s*")]
    private static partial Regex Declaration { get; }

    protected override Verdict CheckValue(Outcome outcome, Expressions expressions)
    {
        var actual = outcome.Serialize();
        return new Verdict(actual == Expected || (Method != "text" && IsSameMarkup(actual)), $"serialized as {actual}");
    }

    private static string Bare(string markup) => Declaration.Replace(markup, "").Trim(' ', '\t', '\r', '\n');

    private bool IsSameMarkup(string actual)
    {
        try
        {
            return XmlComparison.AreEqual(Bare(Expected), Bare(actual), ignoresPrefixes: false);
        }
        catch (XmlException)
        {
            return false;
        }
    }
}

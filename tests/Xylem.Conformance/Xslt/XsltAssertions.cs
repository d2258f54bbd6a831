using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Xylem.Conformance.Assertions;

namespace Xylem.Conformance.Xslt;

/// <summary>An XPath expression, with the namespaces of its own element, about a result.</summary>
internal sealed record HoldsOfResult(string Expression, string Variable, Expressions Scoped) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions) =>
        Scoped.Test(Expression, (Variable, outcome.Value)) ? new(true) : new(false, $"not {Expression} in {outcome}");
}

/// <summary>
/// The catalog compares canonical forms, and that of a whole document has no white space outside its element.
/// </summary>
internal sealed record IsDocumentOrFragment(string Expected, bool IgnoresPrefixes) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions)
    {
        var verdict = new IsXml(Expected, IgnoresPrefixes).Check(outcome, expressions);
        return verdict.Truth == false
            && Canonical(Expected) is { } expected && Canonical(outcome.SerializeAsXml()) is { } actual
            ? verdict with { Truth = XmlComparison.AreEqual(expected, actual, IgnoresPrefixes) }
            : verdict;
    }

    // Null for a fragment.
    private static string? Canonical(string xml)
    {
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml));
            var nodes = XDocument.Load(reader, LoadOptions.PreserveWhitespace).Nodes().Where(node => node is not XText);
            return string.Concat(nodes.Select(Markup));
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static string Markup(XNode node)
    {
        using var text = new StringWriter();
        var settings = new XmlWriterSettings
        {
            ConformanceLevel = ConformanceLevel.Fragment,
            NewLineHandling = NewLineHandling.Entitize,
        };
        using (var writer = XmlWriter.Create(text, settings))
            node.WriteTo(writer);
        return text.ToString();
    }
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

using System.Xml;
using Xylem.Model;

namespace Xylem.Conformance.Assertions;

/// <summary>An assertion about a value, which cannot be checked if the query raised an error.</summary>
internal abstract record ValueAssertion : Assertion
{
    public sealed override Verdict Check(Outcome outcome, Expressions expressions)
    {
        try
        {
            return outcome.Error is null ? CheckValue(outcome, expressions) : new Verdict(null);
        }
        catch (XylemException error)
        {
            return new Verdict(null, $"checking raised {Outcome.Describe(error)}; the result is {outcome}");
        }
    }

    protected abstract Verdict CheckValue(Outcome outcome, Expressions expressions);
}

internal sealed record Satisfies(string Expression) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions) =>
        new(expressions.Test(Expression, ("result", outcome.Value)));
}

internal sealed record IsBoolean(bool Expected) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions) =>
        new(outcome.Value is { Count: 1, Single: { Kind: ItemKind.Boolean } item } && item.AsBoolean == Expected);
}

internal sealed record HasCount(long Expected) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions) =>
        new(outcome.Value.Count == Expected);
}

internal sealed record HasStringValue(string Expected, bool NormalizesSpace) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions)
    {
        var actual = string.Join(' ', outcome.Value.ToArray().Select(item => item.StringValue));
        return new Verdict(NormalizesSpace ? Words(actual).SequenceEqual(Words(Expected)) : actual == Expected);
    }

    private static string[] Words(string text) =>
        text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>Holds the result against the value of an expression, by a test of $result and $expected.</summary>
internal abstract record Comparison(string Expected, string Test) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions) =>
        new(expressions.Test(Test, ("result", outcome.Value), ("expected", expressions.Evaluate(Expected))));
}

/// <summary>As the catalog's schema has it, an untyped result is cast to the expected type. NaN equals NaN.</summary>
internal sealed record IsEqual(string Expected) : Comparison(Expected, """
    count($result) eq 1 and not($result instance of array(*)) and count(data($result)) eq 1
    and (deep-equal(data($result), $expected) or $result = $expected)
    """);

internal sealed record IsDeepEqual(string Expected) : Comparison(Expected, "deep-equal($result, $expected)");

internal sealed record IsPermutation(string Expected) : Comparison(Expected, """
    count($result) eq count($expected) and (
      every $item in $expected
      satisfies count($result[deep-equal(., $item)]) eq count($expected[deep-equal(., $item)]))
    """);

internal sealed record SerializationMatches(string Pattern, string Flags) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions)
    {
        var text = outcome.Serialize();
        var matches = expressions.Test(
            "matches($text, $pattern, $flags)",
            ("text", Item.String(text)),
            ("pattern", Item.String(Pattern)),
            ("flags", Item.String(Flags)));
        return new Verdict(matches, $"serialized as {text}");
    }
}

internal sealed record IsXml(string Expected, bool IgnoresPrefixes) : ValueAssertion
{
    protected override Verdict CheckValue(Outcome outcome, Expressions expressions)
    {
        var actual = outcome.SerializeAsXml();
        try
        {
            return new Verdict(XmlComparison.AreEqual(Expected, actual, IgnoresPrefixes), actual);
        }
        catch (XmlException exception)
        {
            return new Verdict(null, $"cannot compare as XML: {exception.Message} The result is {actual}");
        }
    }
}

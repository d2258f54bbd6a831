using System.Xml;
using Xylem.Conformance.Assertions;

namespace Xylem.Conformance.FullText;

/// <summary>An <c>output-file</c>: its comparator, and its text if the file exists.</summary>
internal sealed record ExpectedResult(string Comparator, string? Text)
{
    public static bool Accepts(Outcome outcome, IEnumerable<ExpectedResult> results, IEnumerable<string> errors) =>
        outcome.Error is { } error
            ? errors.Any(code => new RaisesError(code).Matches(error))
            : results.Any(result => result.Accepts(outcome));

    // Nobody is here to inspect a result, so one that is not the suite's own example fails.
    private bool Accepts(Outcome outcome) => Comparator switch
    {
        "Ignore" => true,
        "XML" or "Fragment" or "Text" or "Inspect" => Text is not null && IsSame(Text, outcome.SerializeAsXml()),
        _ => false,
    };

    // White space at the very ends is the layout of the file.
    private static bool IsSame(string expected, string actual)
    {
        try
        {
            return XmlComparison.AreEqual(expected.Trim(), actual.Trim(), ignoresPrefixes: false);
        }
        catch (XmlException)
        {
            return false;
        }
    }
}

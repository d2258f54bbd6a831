using System.Xml.Linq;
using Xylem.Conformance.Assertions;

namespace Xylem.Conformance.Qt3;

/// <summary>Reads the content of a <c>result</c> element.</summary>
internal static class AssertionReader
{
    public static Assertion ReadAll(XElement parent) =>
        parent.HasElements ? new AllOf([.. parent.Elements().Select(Read)]) : new Unknown(parent.Name.LocalName);

    public static string Describe(XElement assertion)
    {
        var parts = assertion.HasElements
            ? assertion.Elements().Select(Describe)
            : assertion.Attributes().Select(attribute => attribute.ToString()).Append(assertion.Value);
        return $"{assertion.Name.LocalName}({string.Join(", ", parts.Where(part => part.Length > 0))})";
    }

    public static Assertion Read(XElement element) => element.Name.LocalName switch
    {
        "all-of" => ReadAll(element),
        "any-of" => new AnyOf([.. element.Elements().Select(Read)]),
        "not" => new Negation(ReadAll(element)),
        "error" => new RaisesError(element.Required("code")),
        "assert" => new Satisfies(element.Value),
        "assert-true" => new IsBoolean(true),
        "assert-false" => new IsBoolean(false),
        "assert-empty" => new HasCount(0),
        "assert-count" => new HasCount((long)element),
        "assert-type" => new Satisfies($"$result instance of {element.Value}"),
        "assert-eq" => new IsEqual(element.Value),
        "assert-deep-eq" => new IsDeepEqual(element.Value),
        "assert-permutation" => new IsPermutation(element.Value),
        "assert-string-value" => new HasStringValue(element.Value, element.Flag("normalize-space")),
        "assert-xml" => new IsXml(element.Content, element.Flag("ignore-prefixes")),
        "serialization-matches" => new SerializationMatches(element.Content, element.Optional("flags") ?? ""),
        "assert-serialization-error" => new RaisesSerializationError(element.Required("code")),
        var name => new Unknown(name),
    };
}

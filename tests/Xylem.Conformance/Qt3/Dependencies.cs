using System.Globalization;
using System.Xml.Linq;
using Xylem.Binding;

namespace Xylem.Conformance.Qt3;

/// <summary>
/// Decides whether a case applies. Only what Xylem lacks is listed, so a case with a dependency that is not known
/// here is run.
/// </summary>
internal sealed class Dependencies(XElement test, XElement environment, Language language)
{
    private const string Compatibility = "xpath-1.0-compatibility";
    private const string Xsd11 = "XSD 1.1";
    private const int Version = 31;

    public bool NeedsXPath10Compatibility =>
        Declared.Any(dependency => dependency is { Value: Compatibility, IsWanted: true });

    private IEnumerable<Dependency> Declared =>
        test.Parent!.Children("dependency").Concat(test.Children("dependency")).Select(element =>
            new Dependency(element.Required("type"), element.Required("value"), element.Flag("satisfied", true)));

    /// <summary>Why the case does not apply, or null. The language comes before any other reason.</summary>
    public string? FindSkipReason() =>
        Declared.OrderBy(dependency => dependency.Type != "spec").Select(Unmet).FirstOrDefault(why => why is not null)
        ?? (environment.Children("schema").Any(schema => schema.Optional("xsd-version") == "1.1") ? Xsd11 : null)
        ?? (NamesAbsentFile() ? "a file that is absent" : null);

    private bool NamesAbsentFile() =>
        test.Descendants().Concat(environment.Descendants())
            .Any(element => element.NamedFile is { } file && !File.Exists(file));

    private string? Unmet(Dependency dependency)
    {
        // The value lists alternatives, and one of them is enough.
        var lacks = dependency.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(value => Lack(dependency.Type, value))
            .ToList();
        var isMet = lacks.Contains(null);
        if (dependency.IsWanted)
            return isMet ? null : lacks.FirstOrDefault();

        // The suite tests the fallback for a calendar or a numbering with one that no processor is likely to have,
        // and the compatibility mode is off unless a case asks for it.
        var isAbsent = dependency is { Type: "calendar" or "format-integer-sequence" } or { Value: Compatibility };
        return isMet && !isAbsent ? $"for processors without {dependency.Value}" : null;
    }

    private string? Lack(string type, string value) => (type, value) switch
    {
        ("spec", _) when !IsOurLanguage(value) => "another language or version",
        ("feature", "staticTyping") => "static typing",
        ("feature", "remote_http") => "remote HTTP",
        ("feature", "namespace-axis" or Compatibility) when language == Language.XQuery => "a feature of XPath only",
        ("put", not ("document" or "element")) => "fn:put of other nodes than documents and elements",
        ("xml-version", "1.1") => "XML 1.1",
        ("xml-version", "1.0:4-") => "XML 1.0 before its fifth edition",
        ("xsd-version", "1.1") => Xsd11,
        ("unicode-version", _) => "a pinned Unicode version",
        ("language" or "default-language", _) when value.Split('-')[0] != "en" => "a language other than English",
        _ => null,
    };

    // A value is such as XQ31, or XP20+ for that version and all later ones.
    private bool IsOurLanguage(string value) =>
        value.StartsWith(language == Language.XQuery ? "XQ" : "XP", StringComparison.Ordinal)
        && int.TryParse(value.AsSpan(2).TrimEnd('+'), CultureInfo.InvariantCulture, out var version)
        && (value.EndsWith('+') ? version <= Version : version == Version);

    private sealed record Dependency(string Type, string Value, bool IsWanted);
}

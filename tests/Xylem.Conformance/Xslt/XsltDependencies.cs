using System.Xml.Linq;
using Xylem.Conformance.Qt3;

namespace Xylem.Conformance.Xslt;

/// <summary>
/// Decides whether a case applies. Only what Xylem lacks is listed, so a case with a dependency that is not known
/// here is run.
/// </summary>
internal sealed class XsltDependencies(XElement test, XElement environment)
{
    private const string Xsd11 = "XSD 1.1";

    public bool ChecksAssertions => Declared.All(each => each.Name.LocalName != "enable_assertions" || IsWanted(each));

    // The version that a case asks for replaces that of its set.
    private IEnumerable<XElement> Declared => test.Children("dependencies").Elements().Concat(
        test.Parent!.Children("dependencies").Elements().Where(
            each => !IsSpec(each) || !test.Children("dependencies").Elements().Any(IsSpec)));

    /// <summary>Why the case does not apply, or null. The version comes before any other reason.</summary>
    public string? FindSkipReason() =>
        Declared.OrderBy(each => !IsSpec(each)).Select(Unmet).FirstOrDefault(why => why is not null)
        ?? (environment.Children("schema").Any(schema => schema.Optional("xsd-version") == "1.1") ? Xsd11 : null)
        ?? (environment.Children("source").Any(source => source.Flag("xinclude")) ? "XInclude" : null)
        ?? (NamesAbsentFile() ? "a file that is absent" : null);

    private static bool IsSpec(XElement dependency) => dependency.Name.LocalName == "spec";

    private static bool IsWanted(XElement dependency) => dependency.Flag("satisfied", true);

    private static string? Unmet(XElement dependency)
    {
        var (type, value) = (dependency.Name.LocalName, dependency.Optional("value") ?? "");
        var lack = Lack(type, value);
        if (IsWanted(dependency))
            return lack;

        // Assertions are a setting, and the suite tests the fallback for a calendar that no processor has.
        var isAbsent = type is "enable_assertions" or "supported_calendars_in_date_formatting_functions";
        return lack is null && !isAbsent ? $"for processors without {(type == "feature" ? value : type)}" : null;
    }

    private static string? Lack(string type, string value) => (type, value) switch
    {
        ("spec", _) when !value.Split(' ').Any(each => each is "XSLT30" or [.., '+']) => "another version of XSLT",
        ("feature", "streaming") => "streaming",
        ("feature", "XML_1.1") => "XML 1.1",
        ("feature", "XSD_1.1") => Xsd11,
        ("unicode-version", _) => "a pinned Unicode version",
        ("extension-function", _) => "an extension function of another processor",
        ("languages_for_numbering" or "default_language_for_numbering", not "en") => "a language other than English",
        ("package_version_resolution", "lowest_version") => "the choice of the lowest version of a package",
        ("on-multiple-match", "error") => "an error for an ambiguous rule by default",
        ("ignore_doc_failure", _) => "documents that are ignored if they cannot be read",
        ("default_html_version", "4") => "HTML 4 by default",
        ("year_component_values", "support year zero") => "the year zero, which XSD 1.0 lacks",
        _ => null,
    };

    private bool NamesAbsentFile() => test.Descendants().Concat(environment.Descendants()).Any(element =>
        element.Name.LocalName != "output" && element.NamedFile is { } file && !File.Exists(file.Split('#')[0]));
}

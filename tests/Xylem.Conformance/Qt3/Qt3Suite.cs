using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Conformance.Running;

namespace Xylem.Conformance.Qt3;

/// <summary>The QT3 suite, run as one language: reads its catalog, and holds what its cases share.</summary>
internal sealed class Qt3Suite(Language language, Engine engine)
{
    public Language Language { get; } = language;

    public Engine Engine { get; } = engine;

    public SourceCache Cache { get; } = new();

    public static IEnumerable<TestCase> Read(Options options, Language language)
    {
        var file = Path.GetFullPath(Path.Combine(options.SuitesFolder, "qt3", "catalog.xml"));
        if (!File.Exists(file))
        {
            throw new UsageException(
                $"{file} does not exist; name the folder that holds qt3 with --suites or XYLEM_SUITES");
        }

        SetEnvironmentVariables();
        var suite = new Qt3Suite(language, options.Engine);
        var catalog = CatalogXml.Load(file);
        return catalog.Children("test-set")
            .Where(entry => options.Selection.IncludesSet(entry.Required("name")))
            .SelectMany(suite.ReadSet);
    }

    // The suite asks for these, for its tests of fn:environment-variable.
    private static void SetEnvironmentVariables()
    {
        Environment.SetEnvironmentVariable("QTTEST", "42");
        Environment.SetEnvironmentVariable("QTTEST2", "other");
        Environment.SetEnvironmentVariable("QTTESTEMPTY", "");
    }

    public static XElement? FindEnvironment(XElement test, XElement catalog)
    {
        var own = test.Children("environment").FirstOrDefault();
        if (own?.Optional("ref") is not { } name)
            return own;

        var shared = test.Parent!.Children("environment").Concat(catalog.Children("environment"));
        return shared.FirstOrDefault(environment => environment.Optional("name") == name)
            ?? throw new UsageException($"{test.CatalogFile}: there is no environment '{name}'");
    }

    private IEnumerable<TestCase> ReadSet(XElement entry) =>
        CatalogXml.Load(entry.RequiredFile).Children("test-case").Select(test => new Qt3Case(
            new CaseId(entry.Required("name"), test.Required("name")),
            test,
            FindEnvironment(test, entry.Parent!) ?? new XElement("environment"),
            this));
}

using System.Xml.Linq;
using Xylem.Conformance.Qt3;
using Xylem.Conformance.Running;

namespace Xylem.Conformance.Xslt;

/// <summary>Reads the catalog of the XSLT 3.0 suite.</summary>
internal static class XsltSuite
{
    public static IEnumerable<TestCase> Read(Options options)
    {
        if (options.Engine.SavesPlans || options.Engine.Streams)
            throw new UsageException("--saved-plan and --stream apply to queries, and not to the xslt suite");

        var file = Path.GetFullPath(Path.Combine(options.SuitesFolder, "xslt", "catalog.xml"));
        if (!File.Exists(file))
        {
            throw new UsageException(
                $"{file} does not exist; name the folder that holds xslt with --suites or XYLEM_SUITES");
        }

        var cache = new SourceCache();
        return CatalogXml.Load(file).Children("test-set")
            .Where(entry => options.Selection.IncludesSet(entry.Required("name")))
            .SelectMany(entry => CatalogXml.Load(entry.RequiredFile).Children("test-case").Select(test => new XsltCase(
                new CaseId(entry.Required("name"), test.Required("name")),
                test,
                Qt3Suite.FindEnvironment(test, entry.Parent!) ?? new XElement("environment"),
                options.Engine,
                cache)));
    }
}

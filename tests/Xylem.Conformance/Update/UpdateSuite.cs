using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Conformance.Qt3;
using Xylem.Conformance.Running;

namespace Xylem.Conformance.Update;

/// <summary>The Update Facility's suite, whose catalog has the form of QT3's.</summary>
internal static class UpdateSuite
{
    public static IEnumerable<TestCase> Read(Options options)
    {
        var file = Path.GetFullPath(Path.Combine(options.SuitesFolder, "update", "catalog.xml"));
        if (!File.Exists(file))
        {
            throw new UsageException(
                $"{file} does not exist; name the folder that holds update with --suites or XYLEM_SUITES");
        }

        var suite = new Qt3Suite(Language.XQuery, options.Engine);
        return CatalogXml.Load(file).Children("test-set")
            .Where(entry => options.Selection.IncludesSet(entry.Required("name")))
            .SelectMany(entry => CatalogXml.Load(entry.RequiredFile).Children("test-case").Select(test =>
                new UpdateCase(
                    new CaseId(entry.Required("name"), test.Required("name")),
                    test,
                    Qt3Suite.FindEnvironment(test, entry.Parent!) ?? new XElement("environment"),
                    suite)));
    }
}

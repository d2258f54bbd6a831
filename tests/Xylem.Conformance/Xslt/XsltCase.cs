using System.Xml.Linq;
using Xylem.Conformance.Assertions;
using Xylem.Conformance.Qt3;
using Xylem.Conformance.Running;

namespace Xylem.Conformance.Xslt;

/// <summary>A <c>test-case</c> element: sets up its environment, runs its stylesheet and checks the outcome.</summary>
internal sealed class XsltCase(CaseId id, XElement test, XElement environment, Engine engine, SourceCache cache)
    : TestCase(id)
{
    private readonly XsltDependencies dependencies = new(test, environment);

    public override string Query => Principal?.NamedFile ?? "the stylesheet that the source document names";

    public override string Expected =>
        string.Join(", ", test.Child("result").Elements().Select(AssertionReader.Describe));

    public override string? SkipReason => dependencies.FindSkipReason();

    private List<XElement> Parts => [.. test.Child("test").Elements(), .. environment.Elements()];

    private XElement? Principal => Parts.Find(
        part => part.Name.LocalName is "stylesheet" or "package" && part.Optional("role") != "secondary");

    public override string? Run(CancellationToken cancellation)
    {
        var uri = CatalogXml.FileUri(Principal?.NamedFile ?? test.CatalogFile);
        var context = new XsltEnvironment(environment, uri, cache, cancellation);
        try
        {
            var setup = new CaseSetup(Parts, context, CatalogXml.FileUri(test.CatalogFile));
            var transformation = new Transformation(setup, context);
            var outcome = transformation.Run(Principal, setup.Settings(engine, dependencies.ChecksAssertions));
            var result = test.Child("result");
            var verdict = new XsltAssertionReader(setup, context, transformation).ReadAll(result)
                .Check(outcome, context.ExpressionsAt(result));
            return verdict.Holds ? null : verdict.Note ?? outcome.ToString();
        }
        catch (XylemException error)
        {
            // This is not the stylesheet's error, so it must not satisfy a case that expects one.
            return $"the environment cannot be set up: {Outcome.Describe(error)}";
        }
    }
}

using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Conformance.Assertions;
using Xylem.Conformance.Running;

namespace Xylem.Conformance.Qt3;

/// <summary>A <c>test-case</c> element: sets up its environment, runs its query and checks the outcome.</summary>
internal sealed class Qt3Case : TestCase
{
    private readonly XElement test;
    private readonly XElement query;
    private readonly XElement result;
    private readonly XElement environment;
    private readonly Qt3Suite suite;
    private readonly Dependencies dependencies;

    public Qt3Case(CaseId id, XElement test, XElement environment, Qt3Suite suite)
        : base(id)
    {
        this.test = test;
        this.environment = environment;
        this.suite = suite;
        query = test.Child("test");
        result = test.Child("result");
        dependencies = new Dependencies(test, environment, suite.Language);
        SkipReason = dependencies.FindSkipReason();
    }

    public override string Query => query.Content;

    public override string Expected => string.Join(", ", result.Elements().Select(AssertionReader.Describe));

    public override string? SkipReason { get; }

    public override string? Run(CancellationToken cancellation)
    {
        var queryUri = CatalogXml.FileUri(query.NamedFile ?? query.CatalogFile);
        var context = new TestEnvironment(environment, queryUri, suite.Cache, cancellation);
        try
        {
            var modules = new ModuleMap(test.Children("module"), context.BaseUri);
            var statics = context.StaticContext(suite.Language) with
            {
                IsXPath10Compatible = dependencies.NeedsXPath10Compatibility,
                ModuleResolver = modules.Resolve,
            };
            var outcome = Evaluate(statics, context);
            var verdict = AssertionReader.ReadAll(result).Check(outcome, context.Expressions);
            return verdict.Holds ? null : verdict.Note ?? outcome.ToString();
        }
        catch (XylemException error)
        {
            // This is not the query's error, so it must not satisfy a case that expects one.
            return $"the environment cannot be set up: {Outcome.Describe(error)}";
        }
    }

    private Outcome Evaluate(CompileSettings statics, TestEnvironment context)
    {
        var dynamics = context.DynamicContext();
        try
        {
            var source = new SourceText(Query, keepsLineEnds: suite.Language == Language.XPath);
            var executable = suite.Engine.Compile(source, statics);
            var value = suite.Engine.Streams && context.UnreadContext is { } open
                ? suite.Engine.Stream(executable, dynamics, open)
                : executable.Evaluate(dynamics);
            return new Outcome(value, executable.Plan.Serialization);
        }
        catch (XylemException error)
        {
            return new Outcome(error);
        }
    }
}

using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Conformance.Assertions;
using Xylem.Conformance.Qt3;
using Xylem.Conformance.Running;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Updates;

namespace Xylem.Conformance.Update;

/// <summary>
/// A case of several queries. Each sees the documents as those before it left them, and the last gives the outcome.
/// What fn:put stores is serialized and parsed again, but stays in memory.
/// </summary>
internal sealed class UpdateCase(CaseId id, XElement test, XElement environment, Qt3Suite suite) : TestCase(id)
{
    private readonly List<UpdatedTree> changes = [];
    private readonly Dictionary<string, Node> stored = [];

    public override string Query => string.Join("\n", test.Children("test").Select(query => query.Content));

    public override string Expected =>
        string.Join(", ", test.Child("result").Elements().Select(AssertionReader.Describe));

    public override string? SkipReason { get; } = new Dependencies(test, environment, suite.Language).FindSkipReason();

    public override string? Run(CancellationToken cancellation)
    {
        var context = new TestEnvironment(environment, CatalogXml.FileUri(test.CatalogFile), suite.Cache, cancellation)
        {
            StoredDocuments = stored,
        };
        try
        {
            var modules = new ModuleMap(test.Children("module"), context.BaseUri);
            var statics = context.StaticContext(suite.Language) with { ModuleResolver = modules.Resolve };
            var outcome = Evaluate(statics, Following(context.DynamicContext()));
            var verdict = AssertionReader.ReadAll(test.Child("result")).Check(outcome, context.Expressions);
            return verdict.Holds ? null : verdict.Note ?? outcome.ToString();
        }
        catch (XylemException error)
        {
            return $"the environment cannot be set up: {Outcome.Describe(error)}";
        }
    }

    private Outcome Evaluate(CompileSettings statics, ExecutionSettings dynamics)
    {
        try
        {
            var outcome = new Outcome(Sequence.Empty, SerializationParameters.None);
            foreach (var query in test.Children("test"))
            {
                var executable = suite.Engine.Compile(new SourceText(query.Content), statics);
                outcome = new Outcome(executable.Evaluate(dynamics), executable.Plan.Serialization);
            }

            return outcome;
        }
        catch (XylemException error)
        {
            return new Outcome(error);
        }
    }

    // The mutable source is also the context item of the queries that look at it.
    private ExecutionSettings Following(ExecutionSettings given)
    {
        var mutable = environment.Children("source").FirstOrDefault(source => source.Flag("mutable"));
        var focus = mutable?.Optional("role") is ['$', .. var variable] ? new QName(variable) : null;
        return given with
        {
            // The cases of fn:put leave it to the runner to say where to.
            Variables = (name, type) => name?.LocalName == "input-URI" && given.Variables!(name, type) is null
                ? Item.String("../results/sandpit/put.xml")
                : (given.Variables!(name, type) ?? (name is null ? given.Variables(focus, type) : null)) is { } value
                    ? Sequence.From(value.ToArray().Select(item => item.IsNode ? Current(item.AsNode) : item))
                    : default(Sequence?),
            Documents = uri => given.Documents!(uri) is { } document ? Current(document) : null,
            Updated = Record,
        };
    }

    private Node Current(Node root) =>
        changes.Aggregate(root, (node, change) => change.Source.Root == node ? change.Result.Root : node);

    private void Record(UpdateOutcome outcome)
    {
        changes.AddRange(outcome.Trees);
        foreach (var put in outcome.Puts)
        {
            using var bytes = new MemoryStream();
            var serializer = Serializer.Create(bytes, put.Parameters);
            serializer.Append(put.Node);
            serializer.Complete();
            var access = new ResourceAccess { Resolver = _ => new MemoryStream(bytes.ToArray()) };
            stored[put.Uri] = DocumentParser.Load(put.Uri, new ParseOptions { Access = access });
        }
    }
}

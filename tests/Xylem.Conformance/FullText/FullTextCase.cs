using System.Xml.Linq;
using Xylem.Binding;
using Xylem.Conformance.Assertions;
using Xylem.Conformance.Running;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Stemming;

namespace Xylem.Conformance.FullText;

/// <summary>A <c>test-case</c> element, with the stop words, thesauri and stems that it names.</summary>
internal sealed class FullTextCase(CaseId id, XElement test, FullTextSuite suite) : TestCase(id)
{
    public override string Query => File.ReadAllText(QueryFile);

    public override string Expected => string.Join(" or ", Results.Select(result => result.Text).Concat(Errors));

    public override string? SkipReason => null;

    private string QueryFile =>
        suite.FileOf(test, "XQueryQueryOffsetPath", $"{Children("query").First().Attribute("name")!.Value}.xq");

    private IEnumerable<string> Errors => Children("expected-error").Select(error => error.Value.Trim());

    private IEnumerable<ExpectedResult> Results =>
        from output in Children("output-file")
        let file = suite.FileOf(test, "ResultOffsetPath", output.Value.Trim())
        let text = File.Exists(file) ? File.ReadAllText(file) : null
        select new ExpectedResult((string)output.Attribute("compare")!, text);

    public override string? Run(CancellationToken cancellation)
    {
        var outcome = Evaluate(cancellation);
        return ExpectedResult.Accepts(outcome, Results, Errors) ? null
            : outcome.Error is null ? outcome.SerializeAsXml()
            : outcome.ToString();
    }

    private IEnumerable<XElement> Children(string name) => test.Elements(test.Name.Namespace + name);

    private IEnumerable<XElement> Sources(string role) =>
        from aux in Children("aux-URI")
        where (string?)aux.Attribute("role") == role
        select suite.Source(aux.Value.Trim());

    private Outcome Evaluate(CancellationToken cancellation)
    {
        var inputs = Children("input-file").Concat(Children("contextItem")).ToDictionary(
            input => (string?)input.Attribute("variable") ?? "", input => suite.Document(input.Value.Trim()));
        var statics = StaticContext();
        var dynamics = new ExecutionSettings
        {
            Variables = (name, _) =>
                inputs.TryGetValue(name?.LocalName ?? "", out var document) ? (Sequence)document : default(Sequence?),
            LanguageRules = statics.LanguageRules,
            Cancellation = cancellation,
        };
        try
        {
            var executable = suite.Engine.Compile(new SourceText(Query), statics);
            return new Outcome(executable.Evaluate(dynamics), executable.Plan.Serialization);
        }
        catch (XylemException error)
        {
            return new Outcome(error);
        }
    }

    private CompileSettings StaticContext() => new()
    {
        BaseUri = Uris.FromPath(QueryFile),
        Access = new ResourceAccess { Resolver = OpenList },
        FullText = new(null, DefaultOf("stopwords"), DefaultOf("thesaurus")),
        LanguageRules = Sources("stemming-dictionary").FirstOrDefault() is { } stems
            ? new StemmingDictionary(File.ReadLines(suite.FileOf(stems)))
            : new SnowballRules(),
        ModuleResolver = (target, _) =>
        [
            .. from module in Children("module")
               where (string?)module.Attribute("namespace") == target
               let file = suite.FileOf(suite.Source(module.Value.Trim())) + ".xq"
               select new ModuleSource(new SourceText(File.ReadAllText(file)), Uris.FromPath(file)),
        ],
    };

    private string? DefaultOf(string role) => Sources(role)
        .Where(source => (string?)source.Attribute("uri") == "##default")
        .Select(source => Uris.FromPath(suite.FileOf(source)))
        .FirstOrDefault();

    private FileStream? OpenList(string uri) =>
        suite.Sources.FirstOrDefault(source => (string?)source.Attribute("uri") == uri) is { } list
            ? File.OpenRead(suite.FileOf(list))
            : null;
}

using System.Xml.Linq;
using Xylem.Conformance.Qt3;
using Xylem.Conformance.Running;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Xslt;

namespace Xylem.Conformance.Xslt;

/// <summary>What the children of a case's <c>test</c> and <c>environment</c> ask for.</summary>
internal sealed class CaseSetup(List<XElement> parts, XsltEnvironment context, string catalogUri)
{
    /// <summary>The values of the stylesheet parameters.</summary>
    public Dictionary<QName, Sequence> Parameters { get; } = parts
        .Where(part => part.Name.LocalName == "param")
        .DistinctBy(NameOf)
        .ToDictionary(NameOf, parameter => ValueOf(parameter, context));

    public string? BaseOutputUri => Output?.Optional("file") switch
    {
        "#absent" => null,
        var file => Uris.Resolve(file ?? "results/principal.xml", catalogUri),
    };

    public bool Serializes => Output?.Optional("serialize") == "yes";

    public string ResultVariable => Output?.Optional("result-var") ?? "result";

    private XElement? Output => Part("output");

    public XsltSettings Settings(Engine engine, bool checksAssertions) => new()
    {
        Compiling = context.Statics with { Optimizes = engine.Optimizes, Backend = engine.Backend },
        Parsing = context.Parsing with { KeepsLocations = true },
        StaticParameters = name => Parameters.TryGetValue(name, out var value) ? value : default(Sequence?),
        Packages = FindPackages,
        ChecksAssertions = checksAssertions,
    };

    public Node Load(XElement module) =>
        DocumentParser.Load(CatalogXml.FileUri(module.RequiredFile), context.Parsing with { KeepsLocations = true });

    /// <summary>The invocation that the case names, or null.</summary>
    public Invocation? Invocation()
    {
        if ((Part("initial-template") ?? Part("initial-mode") ?? Part("initial-function")) is not { } start)
            return null;

        var name = start.Optional("name") switch
        {
            null or "#default" => null,
            "#unnamed" => new QName(Namespaces.Xslt, "unnamed"),
            _ => NameOf(start),
        };
        if (start.Name.LocalName == "initial-function")
            return new(InvocationKind.CallFunction, name) { Arguments = [.. start.Children("param").Select(ValueOf)] };

        var kind = start.Name.LocalName == "initial-mode" ? InvocationKind.ApplyTemplates : InvocationKind.CallTemplate;
        return new(kind, name)
        {
            Selection = start.Optional("select") is null ? default(Sequence?) : ValueOf(start),
            Parameters = Passed(start, areTunneled: false),
            TunnelParameters = Passed(start, areTunneled: true),
        };
    }

    /// <summary>Null if the stylesheet decides whether a tree is built.</summary>
    public bool? BuildsTree() => Output?.Optional("tree") is { } tree && !Serializes ? tree == "yes" : null;

    private static QName NameOf(XElement element) =>
        element.Required("name").Split('{', '}') is ["Q", var uri, var local]
            ? new QName(uri, local)
            : element.ResolveName(element.Required("name"));

    private static Sequence ValueOf(XElement element, XsltEnvironment context) =>
        context.ExpressionsAt(element).Evaluate(element.Required("select"));

    private Sequence ValueOf(XElement element) => ValueOf(element, context);

    private XElement? Part(string name) => parts.Find(part => part.Name.LocalName == name);

    private List<KeyValuePair<QName, Sequence>> Passed(XElement start, bool areTunneled) =>
    [
        .. start.Children("param")
            .Where(each => each.Optional("tunnel") == "yes" == areTunneled)
            .Select(each => KeyValuePair.Create(NameOf(each), ValueOf(each))),
    ];

    private List<Node> FindPackages(string name) =>
    [
        .. parts
            .Where(part => part.Name.LocalName == "package"
                && (part.Optional("uri") == name || CatalogXml.Load(part.RequiredFile).Optional("name") == name))
            .DistinctBy(part => part.RequiredFile)
            .Select(Load),
    ];
}

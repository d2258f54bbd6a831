using Xylem.Functions;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Serialization;

namespace Xylem.Xslt;

/// <summary>Reads the argument of fn:transform.</summary>
internal sealed class TransformOptions(MapItem map, string? staticBaseUri)
{
    private static readonly SequenceType OneName = new AtomicItemType(BuiltInTypes.QName).One;

    public Options Read { get; } = new(map, "fn:transform");

    public Node? Source => Read.Get("source-node", ItemType.AnyNode.One)?.Single.AsNode;

    public string? BaseOutputUri => UriOf("base-output-uri");

    /// <summary>The serialization parameters. Lists and character maps add to those of the stylesheet.</summary>
    public SerializationParameters SerializationOver(SerializationParameters declared)
    {
        var entries = MapOf("serialization-params") ?? MapItem.Empty;
        var given = ParameterMap.ReadStated(entries, SerializationParameters.None);
        foreach (var list in (ReadOnlySpan<Parameter>)[Parameter.CdataSectionElements, Parameter.SuppressIndentation])
        {
            if (given[list] is not null)
                given = given.With(list, ParameterValues.FormatNames([.. declared.Names(list), .. given.Names(list)]));
        }

        return given[Parameter.UseCharacterMaps] is { } added && declared[Parameter.UseCharacterMaps] is { } known
            ? given.With(Parameter.UseCharacterMaps, CharacterMaps.Merge([known, added]))
            : given;
    }

    /// <summary>Raises FOXT0001 if a processor is asked for that this one is not.</summary>
    public void CheckProcessor()
    {
        if (Read.Get("xslt-version", ItemType.Decimal.One) is { } version && Numbers.ToDouble(version.Single) > 3)
            throw ErrorCode.FOXT0001.Error($"there is no processor for XSLT {version.Single.StringValue}");

        foreach (var (name, value) in Named("requested-properties"))
        {
            var wanted = value.First.Reference is BooleanTag ? value.First.AsBoolean ? "yes" : "no"
                : value.IsEmpty ? "" : value.First.StringValue;
            if (name.NamespaceUri == Namespaces.Xslt && name.LocalName != "version"
                && AvailabilityFunctions.Properties.TryGetValue(name.LocalName, out var actual) && actual != wanted)
            {
                throw ErrorCode.FOXT0001.Error($"xsl:{name.LocalName} is {actual}, not {Errors.Quote(wanted)}");
            }
        }
    }

    public Invocation Invocation()
    {
        OneOf("initial-mode", "initial-template", "initial-function");
        OneOf("source-node", "initial-match-selection");
        var arguments = Read.Get("function-params", ArrayType.AnyArray.One)?.Single.AsArray.Members.ToList();
        var selection = Read.Get("initial-match-selection", SequenceType.Any);
        var start = (NameOf("initial-function"), NameOf("initial-template")) switch
        {
            ({ } function, _) => new Invocation(InvocationKind.CallFunction, function)
            {
                Arguments = arguments ?? throw ErrorCode.FOXT0002.Error("initial-function needs function-params"),
            },
            (_, null) when selection is not null || Source is not null || Read.Contains("initial-mode") =>
                new Invocation(InvocationKind.ApplyTemplates, NameOf("initial-mode")) { Selection = selection },
            (_, var template) => new Invocation(InvocationKind.CallTemplate, template),
        };
        return start with { Parameters = Named("template-params"), TunnelParameters = Named("tunnel-params") };
    }

    public Node Stylesheet(XsltSettings settings, Execution execution)
    {
        var given = OneOf(
            "stylesheet-location", "stylesheet-node", "stylesheet-text",
            "package-location", "package-node", "package-text", "package-name");
        var baseUri = UriOf("stylesheet-base-uri");
        return given?.Split('-')[1] switch
        {
            "text" => DocumentParser.Parse(Read.GetString(given)!, baseUri, settings.Parsing),
            "node" => WithBase(Read.Get(given, ItemType.AnyNode.One)!.Value.Single.AsNode, baseUri),
            "location" => Load(UriOf(given)!, settings.Parsing, execution),
            "name" => FindPackage(Read.GetString(given)!, settings),
            _ => throw ErrorCode.FOXT0002.Error("fn:transform needs a stylesheet"),
        };
    }

    /// <summary>The entries of an option that is a map with names for keys.</summary>
    public List<KeyValuePair<QName, Sequence>> Named(string option) =>
    [
        .. (MapOf(option) ?? MapItem.Empty).Entries.Select(entry => entry.Key.Kind == ItemKind.QName
            ? KeyValuePair.Create(entry.Key.AsQName, entry.Value)
            : throw ErrorCode.FOXT0002.Error($"the keys of {option} must be QNames")),
    ];

    private static Node Load(string uri, ParseOptions parsing, Execution execution) =>
        execution.Settings.Documents?.Invoke(uri)
        ?? DocumentParser.Load(uri, parsing with { Failure = ErrorCode.FOXT0002 });

    private static Node WithBase(Node node, string? baseUri)
    {
        if (baseUri is null || node.Kind > NodeKind.Element)
            return node;

        var builder = new TreeBuilder { Tree = { BaseUri = baseUri } };
        node.WriteTo(builder);
        return builder.Tree.Root;
    }

    private Node FindPackage(string name, XsltSettings settings)
    {
        var versions = XmlChars.Trim(Read.GetString("package-version") ?? "*");
        var range = PackageVersion.ParseRange(versions) ?? throw ErrorCode.FOXT0002.Error(
            $"package-version needs {PackageVersion.RangeExamples}, and not {Errors.Quote(versions)}");
        return PackageFinder.Find(name, range, settings)?.Node
            ?? throw ErrorCode.FOXT0002.Error($"there is no package {name} in version {versions}");
    }

    private MapItem? MapOf(string option) => Read.Get(option, MapType.AnyMap.One)?.Single.AsMap;

    private QName? NameOf(string option) => Read.Get(option, OneName)?.Single.AsQName;

    private string? UriOf(string option) =>
        Read.GetString(option) is { } reference ? Uris.Resolve(reference, staticBaseUri) : null;

    private string? OneOf(params string[] alternatives) => Array.FindAll(alternatives, Read.Contains) switch
    {
        [] => null,
        [var only] => only,
        var several => throw ErrorCode.FOXT0002.Error($"{several[0]} cannot go with {several[1]}"),
    };
}

using Xylem.Binding;
using Xylem.Functions;
using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Serialization;

namespace Xylem.Xslt;

/// <summary>fn:transform. Its results are all returned, and none is written to a file.</summary>
internal sealed class TransformFunction(TransformOptions options, Execution execution)
{
    private static readonly FunctionType PostProcess = new([SequenceType.String, SequenceType.Any], SequenceType.Any);

    private MapItem results = MapItem.Empty;
    private readonly string? format = options.Read.GetChoice(
        "delivery-format", ErrorCode.FOXT0002, "document", "serialized", "raw");

    [Function("fn:transform($options as map(*)) as map(*)", Traits = FunctionTraits.HasEffects)]
    public static MapItem Transform(MapItem options, StaticEnvironment environment, Execution execution) =>
        new TransformFunction(new TransformOptions(options, environment.BaseUri), execution).Run();

    private MapItem Run()
    {
        options.CheckProcessor();
        var invocation = options.Invocation();
        var stylesheet = Compile();
        var source = options.Source is { } node ? stylesheet.Prepare(node) : default(Node?);
        invocation = invocation with
        {
            Selection = invocation.Selection ?? (source is null ? default(Sequence?) : source.Value),
            BuildsTree = format switch { "raw" => false, "document" => true, _ => null },
        };

        var contextItem = options.Read.Get("global-context-item", ItemType.Any.One)
            ?? (source is null ? default(Sequence?) : source.Value.Root);
        var principal = Deliver(stylesheet, invocation, Settings(contextItem));
        if (results.Count == 0 || !IsBlank(principal))
            Add(options.BaseOutputUri ?? "output", principal);
        return results;
    }

    // A transformation that writes only secondary results has no principal one.
    private static bool IsBlank(Sequence result) => result.IsEmpty
        || result.Single is { IsNode: true, AsNode: { Kind: NodeKind.Document, Tree.Nodes.Count: 1 } };

    private Stylesheet Compile()
    {
        var parameters = options.Named("static-params");
        var settings = new XsltSettings
        {
            Compiling = new CompileSettings
            {
                Access = execution.Settings.Parsing.Access,
                Collations = execution.Settings.Collations,
            },
            Parsing = XsltSettings.ForModules(execution.Settings.Parsing),
            Modules = execution.Settings.Documents,
            Packages = execution.Settings.Packages,
            StaticParameters = name => Find(parameters, name),
            ChecksAssertions = options.Read.GetBoolean("enable-assertions") ?? false,
        };
        return new Stylesheet(options.Stylesheet(settings, execution), settings);
    }

    private static Sequence? Find(List<KeyValuePair<QName, Sequence>> parameters, QName name) =>
        parameters.FindIndex(each => each.Key == name) is >= 0 and var index
            ? parameters[index].Value
            : default(Sequence?);

    private ExecutionSettings Settings(Sequence? contextItem)
    {
        var parameters = options.Named("stylesheet-params");
        return execution.Settings with
        {
            Variables = (name, _) => name is null ? contextItem : Find(parameters, name),
            Streams = null,
            BaseOutputUri = options.BaseOutputUri,
            Results = (uri, serialization) => OpenSecondary(uri, serialization),
            PrincipalFormat = null,
            Message = options.Read.GetBoolean("enable-messages") == false ? null : execution.Settings.Message,
            Trace = options.Read.GetBoolean("enable-trace") == false ? null : execution.Settings.Trace,
        };
    }

    private Sequence Deliver(Stylesheet stylesheet, Invocation invocation, ExecutionSettings settings)
    {
        var executable = stylesheet.ExecutableFor(invocation);
        settings = stylesheet.SettingsFor(invocation, settings);
        if (format != "serialized")
            return executable.Evaluate(settings);

        using var text = new StringWriter();
        var serializer = stylesheet.SerializerFor(
            chosen => Serializer.Create(text, chosen), options.SerializationOver(stylesheet.Serialization));
        executable.Push(settings with { PrincipalFormat = serializer.Reformat }, serializer);
        if (results.Count > 0 && !serializer.HasBegun)
            return Sequence.Empty;

        serializer.Complete();
        return Item.String(text.ToString());
    }

    private (SequenceSink, Action) OpenSecondary(string uri, SerializationParameters parameters)
    {
        if (format != "serialized")
        {
            var collector = new SequenceCollector();
            return (collector, () => Add(uri, collector.Result));
        }

        var text = new StringWriter();
        var serializer = new ResultSerializer(parameters, chosen => Serializer.Create(text, chosen));
        return (serializer, Complete);

        void Complete()
        {
            serializer.Complete();
            Add(uri, Item.String(text.ToString()));
        }
    }

    private void Add(string key, Sequence value) => results = results.Put(
        Item.String(key),
        options.Read.GetFunction("post-process", PostProcess)?.Invoke(Item.String(key), value) ?? value);
}

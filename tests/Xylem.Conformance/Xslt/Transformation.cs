using System.Text;
using System.Xml.Linq;
using Xylem.Conformance.Assertions;
using Xylem.Conformance.Qt3;
using Xylem.Model;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Xslt;

namespace Xylem.Conformance.Xslt;

/// <summary>
/// Runs the stylesheet of a case, and keeps all that it puts out. An assertion about serialized text runs it once more,
/// straight into serializers.
/// </summary>
internal sealed class Transformation(CaseSetup setup, XsltEnvironment context)
{
    private const string PrincipalKey = "";

    private Lazy<Dictionary<string, string>>? texts;

    public List<Outcome> Messages { get; } = [];

    public List<XylemException> Warnings { get; } = [];

    /// <summary>The secondary results, by absolute URI.</summary>
    public Dictionary<string, Outcome> Results { get; } = [];

    public Outcome Run(XElement? principal, XsltSettings settings)
    {
        var source = context.PrincipalSource is { } element && (element.NamedFile is not null || element.HasElements)
            ? context.Document(element)
            : default(Node?);
        var named = setup.Invocation();
        try
        {
            var stylesheet = new Stylesheet(
                principal is null ? AssociatedStylesheet.Of(source!.Value, settings)!.Value : setup.Load(principal),
                settings with { Compiling = settings.Compiling with { Warn = Warnings.Add } });
            var start = named ?? stylesheet.DefaultInvocation(hasSource: context.PrincipalSource is not null);
            var invocation = start with { BuildsTree = setup.BuildsTree() };
            return Run(stylesheet, invocation, source is { } given ? stylesheet.Prepare(given) : null);
        }
        catch (XylemException error)
        {
            return new Outcome(error);
        }
    }

    private Outcome Run(Stylesheet stylesheet, Invocation invocation, Node? source)
    {
        var item = ContextItem(source);
        var executable = stylesheet.ExecutableFor(invocation);
        var settings = stylesheet.SettingsFor(invocation, context.Dynamics with
        {
            Variables = (name, _) => name is null ? item
                : setup.Parameters.TryGetValue(name, out var value) ? value : default(Sequence?),
            Documents = uri => source?.Tree.DocumentUri == uri ? source : context.Dynamics.Documents!(uri),
            BaseOutputUri = setup.BaseOutputUri,
            Message = (message, _, _) => Messages.Add(new Outcome(message, SerializationParameters.None)),
            Warn = Warnings.Add,
        });
        texts = new(() => Serialize(stylesheet, executable, settings));
        return OutcomeOf(PrincipalKey, executable.Evaluate(settings with { Results = (uri, _) => Collect(uri) }));
    }

    private Sequence? ContextItem(Node? source)
    {
        if (context.PrincipalSource?.Optional("select") is not { } select)
            return source is { } document ? document : default(Sequence?);

        var value = context.ExpressionsAt(context.PrincipalSource)
            .Evaluate(select, ("source", source is { } root ? root : Sequence.Empty));
        return value.IsEmpty ? default(Sequence?) : value;
    }

    private Outcome OutcomeOf(string key, Sequence value) =>
        new(value, SerializationParameters.None) { Serialization = () => texts!.Value[key] };

    private (SequenceSink, Action) Collect(string uri)
    {
        var collector = new SequenceCollector();
        return (collector, () => Results[uri] = OutcomeOf(uri, collector.Result));
    }

    private static Dictionary<string, string> Serialize(
        Stylesheet stylesheet, Executable executable, ExecutionSettings settings)
    {
        Dictionary<string, (MemoryStream Bytes, SerializationParameters Parameters)> outputs = [];
        Serializer Create(string key, SerializationParameters parameters) =>
            Serializer.Create((outputs[key] = (new MemoryStream(), parameters)).Bytes, parameters);

        var principal = stylesheet.SerializerFor(parameters => Create(PrincipalKey, parameters));
        settings = settings with
        {
            Message = (_, _, _) => { },
            Warn = null,
            PrincipalFormat = principal.Reformat,
            Results = (uri, stated) => new ResultSerializer(stated, chosen => Create(uri, chosen)) is var sink
                ? (sink, sink.Complete)
                : null,
        };
        executable.Push(settings, principal);
        principal.Complete();
        return outputs.ToDictionary(entry => entry.Key, entry => Decode(entry.Value.Bytes, entry.Value.Parameters));
    }

    // A byte order mark is a part of the text only where the stylesheet asks for one.
    private static string Decode(MemoryStream bytes, SerializationParameters parameters)
    {
        var name = parameters.EncodingName;
        var encoding = bytes.GetBuffer() is [0xFE, 0xFF, ..] or [0, _, ..] && Ascii.EqualsIgnoreCase(name, "UTF-16")
            ? Encoding.BigEndianUnicode
            : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var text = encoding.GetString(bytes.ToArray());
        return parameters.Flag(Parameter.ByteOrderMark) == true ? text : text.TrimStart('\uFEFF');
    }
}

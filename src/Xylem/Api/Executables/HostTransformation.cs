using Xylem.Model;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Xslt;

namespace Xylem;

/// <summary>What the execution of a stylesheet needs of its host, beyond what a query does.</summary>
internal static class HostTransformation
{
    public static (Executable, ExecutionSettings) Start(
        Stylesheet stylesheet, Invocation? invocation, ExecutionSettings settings, DynamicState state)
    {
        var variables = settings.Variables!;
        var source = variables(null, SequenceType.Any);
        if (source is { Single.IsNode: true } node)
            source = stylesheet.Prepare(node.Single.AsNode);

        invocation ??= stylesheet.DefaultInvocation(hasSource: source is not null);
        return (stylesheet.ExecutableFor(invocation), stylesheet.SettingsFor(invocation, settings with
        {
            Variables = (name, type) => name is null ? source : variables(name, type),
            BaseOutputUri = state.BaseOutputUri ?? Uris.FromPath("./"),
            Results = state.Results is { } resolver ? (uri, parameters) => Open(resolver, uri, parameters) : null,
        }));
    }

    // The host's stream is asked for when the result is whole, so that no failure leaves it open or half written.
    private static (SequenceSink, Action)? Open(
        Func<string, Stream> resolver, string uri, SerializationParameters parameters)
    {
        var bytes = new MemoryStream();
        var serializer = new ResultSerializer(parameters, chosen => Serializer.Create(bytes, chosen));
        return (serializer, () => HostCode.Call(Deliver, ErrorCode.FOUP0002, "the result resolver"));

        bool Deliver()
        {
            serializer.Complete();
            using var destination = resolver(uri);
            bytes.WriteTo(destination);
            return true;
        }
    }
}

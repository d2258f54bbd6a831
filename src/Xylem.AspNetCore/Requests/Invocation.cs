using Microsoft.Extensions.Logging;
using Xylem.Contexts;
using Xylem.Model;
using Xylem.Runtime;
using Xylem.Updates;

namespace Xylem.AspNetCore;

/// <summary>One call of a function for a request.</summary>
internal sealed class Invocation(ServiceRequest request, ServiceFunction function, Sequence[] arguments)
{
    private static readonly string SharedNamespace = VariablesBroker.NamespaceOf("unique");

    private readonly Site site = request.Site;
    private ExecutionSettings host = ExecutionSettings.Default;

    public Sequence Run()
    {
        var execution = new HostExecution(function.Program, default, Dynamics().State);
        (var executable, host) = execution.Start(copiesResults: false, request.Cancellation);
        using (host.Streams)
            return executable.Evaluate(Settings());
    }

    private DynamicContext Dynamics()
    {
        if (site.Options.OnRequest is not { } bind)
            return site.Dynamics;

        var dynamics = new DynamicContext(site.Dynamics);
        bind(request.Http, dynamics);
        return dynamics;
    }

    private ExecutionSettings Settings() => host with
    {
        Variables = Variable,
        Documents = Document,
        Texts = host.Texts is null ? null : uri => FromHost(host.Texts(uri)),
        Collections = host.Collections is null ? null : uri => FromHost(host.Collections(uri)),
        Trace = host.Trace ?? Trace,
        Updated = Save,
    };

    // An object of the user's or the request's may be monitored, but the next request can have another.
    private Sequence? Variable(QName? name, SequenceType type) =>
        CallingModule.Value(name, function, arguments) is { } argument ? argument
        : name?.NamespaceUri == SharedNamespace ? host.Variables!(name, type)
        : FromHost(host.Variables!(name, type));

    private Node? Document(string uri) => (host.Documents is null ? null : FromHost(host.Documents(uri)))
        ?? site.Documents.Find(uri, host.Parsing with { Cancellation = request.Cancellation }, request.Monitor);

    // Even where the host gives nothing, it may give something for the next request.
    private T FromHost<T>(T value)
    {
        request.Monitor.MarkUnmonitorable("a value of the host's");
        return value;
    }

    private void Trace(string? label, Sequence value)
    {
        if (site.Logger.IsEnabled(LogLevel.Information))
        {
            var items = string.Join(", ", value.Slice(0, 20).ToArray()).ReplaceLineEndings(" ");
            Log.Traced(site.Logger, label?.ReplaceLineEndings(" ") ?? "", items, null);
        }
    }

    private void Save(UpdateOutcome outcome) => UpdateWriter.Save(outcome, site);
}

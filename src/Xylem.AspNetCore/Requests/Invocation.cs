using Microsoft.Extensions.Logging;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Runtime;
using Xylem.Updates;

namespace Xylem.AspNetCore;

/// <summary>One call of a function for a request, which notes whatever the result comes to depend on.</summary>
internal sealed class Invocation(ServiceRequest request, ServiceFunction function, Sequence[] arguments)
{
    private readonly Site site = request.Site;
    private ExecutionSettings host = ExecutionSettings.Default;
    private ParseOptions parsing = ParseOptions.Default;

    public Sequence Run()
    {
        var dynamics = new DynamicContext();
        site.Options.OnRequest?.Invoke(request.Http, dynamics);
        var execution = new HostExecution(function.Program, default, dynamics.State);
        (var executable, host) = execution.Start(copiesResults: false, request.Cancellation);
        parsing = host.Parsing with { Access = site.DataAccess, Cancellation = request.Cancellation };
        using (host.Streams)
            return executable.Evaluate(Settings());
    }

    private ExecutionSettings Settings() => host with
    {
        Parsing = parsing,
        Variables = Variable,
        Documents = Document,
        Functions = host.Functions is null ? null : Function,
        Texts = host.Texts is null ? null : uri => FromHost(host.Texts(uri)),
        Collections = host.Collections is null ? null : uri => FromHost(host.Collections(uri)),
        Clock = new WatchedClock(host.Clock, request.Dependencies),
        Varies = request.Dependencies.AddUnmonitorable,
        Trace = host.Trace ?? Trace,
        Updated = Save,
    };

    private Sequence? Variable(QName? name, SequenceType type) =>
        CallingModule.Value(name, function, arguments) ?? FromHost(host.Variables!(name, type));

    private Node? Document(string uri) => FromHost(host.Documents?.Invoke(uri)) ?? site.Documents.Find(uri, parsing);

    private HostFunction? Function(QName name, int arity) => FromHost(host.Functions!(name, arity));

    // Even where the host gives nothing, it may give something for the next request.
    private T FromHost<T>(T value)
    {
        if (value is not null || site.Options.OnRequest is not null)
            request.Dependencies.AddUnmonitorable();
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

    private void Save(UpdateOutcome outcome)
    {
        request.Dependencies.AddUnmonitorable();
        UpdateWriter.Save(outcome, site);
    }

    private sealed class WatchedClock(TimeProvider clock, Dependencies dependencies) : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone => clock.LocalTimeZone;

        public override DateTimeOffset GetUtcNow()
        {
            dependencies.AddUnmonitorable();
            return clock.GetUtcNow();
        }
    }
}

using System.Globalization;
using Xylem.Model;

namespace Xylem.Contexts;

/// <summary>Reads objects for a query or a template, from the scopes that its flow saw when it began.</summary>
internal sealed class ObjectReader(VariablesBroker broker)
{
    private readonly VisibleScopes scopes = broker.Visible;

    public ResponseMonitor? Monitor { get; } = broker.Monitor;

    /// <summary>The object as a value of the data model. An optional one that is not there gives null.</summary>
    public Sequence? Read(string contextName, string key, string subject, bool isOptional)
    {
        var context = broker.Names.Find(contextName)
            ?? throw Missing(subject, $"no context is registered as {Errors.Quote(contextName)}");
        var scope = scopes.Find(HostCode.Call(() => VariablesBroker.IdOf(context), ErrorCode.XPDY0002, subject));
        var value = scope?.Find(key);
        Record(scope, key, value, subject);
        if (value is not null)
            return HostCode.Call(() => ValueOf(value), ErrorCode.XPTY0004, $"converting the object for {subject}");

        var name = Errors.Quote(contextName);
        return scope is { IsRunning: false } ? throw Missing(subject, $"the scope of the context {name} has ended")
            : isOptional ? default(Sequence?)
            : throw Missing(subject, scope is null ? $"the context {name} is not started"
                : scope.Has(key) ? $"the object {Errors.Quote(key)} of the context {name} is null"
                : $"the context {name} has no object with the key {Errors.Quote(key)}");
    }

    private static XylemException Missing(string subject, string cause) =>
        ErrorCode.XPDY0002.Error($"{subject} has no value: {cause}");

    private static Sequence ValueOf(object value) => new XdmValues(null).TryConvert(value)
        ?? XdmValues.Of(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");

    private void Record(Scope? scope, string key, object? value, string subject)
    {
        if (value is not IMonitored component)
        {
            Monitor?.MarkUnmonitorable($"the object for {subject}");
            return;
        }

        Monitor?.Add(component);
        if (scope is { IsShared: true })
            Monitor?.Add(new MonitoredSlot(scope, key, value));
    }

    /// <summary>A shared scope outlives the request, and can get another object under the same key.</summary>
    private sealed class MonitoredSlot(Scope scope, string key, object value) : IMonitored
    {
        public bool HasChanged => !ReferenceEquals(scope.Find(key), value);
    }
}

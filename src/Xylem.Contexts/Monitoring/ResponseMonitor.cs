using Xylem.Parsing;

namespace Xylem.Contexts;

/// <summary>
/// Records what a response is made from. The response can be used again while <see cref="IsMonitorable"/> is true and
/// <see cref="HasChanged"/> is false. A monitor outlives its scope, and is safe on any number of threads.
/// </summary>
public sealed class ResponseMonitor : IMonitored, IDependencyObserver
{
    private readonly Lock gate = new();
    private readonly HashSet<IMonitored> components = new(ReferenceEqualityComparer.Instance);
    private HashSet<object>? recorded;
    private IMonitored[]? snapshot = [];
    private string? unmonitorable;
    private volatile bool hasChanged;

    /// <summary>Whether anything recorded has changed. It asks each thing anew, and once true it stays true.</summary>
    public bool HasChanged
    {
        get
        {
            if (!hasChanged && Array.Exists(Components(), component => component.HasChanged))
                hasChanged = true;
            return hasChanged;
        }
    }

    /// <summary>False if the response depends on something whose changes cannot be seen.</summary>
    public bool IsMonitorable => UnmonitorableReason is null;

    /// <summary>The first such thing, such as "the current time", or null.</summary>
    public string? UnmonitorableReason => Volatile.Read(ref unmonitorable);

    internal int Count => Components().Length;

    /// <summary>Records a component. Of another monitor it takes over all that has been recorded so far.</summary>
    public void Add(IMonitored component)
    {
        ArgumentNullException.ThrowIfNull(component);
        if (component is ResponseMonitor other)
        {
            AddAll(other);
            return;
        }

        lock (gate)
        {
            if (components.Add(component))
                snapshot = null;
        }
    }

    /// <summary>Records a file as it is now, or that there is none. Call it before reading the file.</summary>
    public void AddFile(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        var full = Path.GetFullPath(path);
        AddOnce(full, () => new MonitoredFile(full));
    }

    /// <summary>Records that the response depends on something that cannot be monitored.</summary>
    /// <param name="reason">What it is, for <see cref="UnmonitorableReason"/>.</param>
    public void MarkUnmonitorable(string reason)
    {
        ArgumentException.ThrowIfNullOrEmpty(reason);
        Interlocked.CompareExchange(ref unmonitorable, reason, null);
    }

    void IDependencyObserver.OnFile(string path) => AddFile(path);

    void IDependencyObserver.OnCollection(string path) =>
        AddOnce((nameof(MonitoredCollection), path), () => new MonitoredCollection(path));

    void IDependencyObserver.OnTimezone(TimeProvider clock, TimeSpan offset) =>
        AddOnce((clock, offset), () => new MonitoredTimezone(clock, offset));

    void IDependencyObserver.OnUnmonitorable(string what) => MarkUnmonitorable(what);

    // The earliest state counts: a file that changes between two reads has made the response stale.
    private void AddOnce(object key, Func<IMonitored> record)
    {
        lock (gate)
        {
            if ((recorded ??= []).Add(key))
                Add(record());
        }
    }

    // A copy of its parts, so that monitors that are added to each other make no cycle.
    private void AddAll(ResponseMonitor other)
    {
        Array.ForEach(other.Components(), Add);
        if (other.hasChanged)
            hasChanged = true;
        if (other.UnmonitorableReason is { } reason)
            MarkUnmonitorable(reason);
    }

    private IMonitored[] Components()
    {
        lock (gate)
            return snapshot ??= [.. components];
    }

    private sealed class MonitoredTimezone(TimeProvider clock, TimeSpan offset) : IMonitored
    {
        public bool HasChanged => clock.GetLocalNow().Offset != offset;
    }
}

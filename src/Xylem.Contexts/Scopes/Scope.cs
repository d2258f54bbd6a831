using System.Collections.Concurrent;

namespace Xylem.Contexts;

/// <summary>One run of a context, with its objects. The tasks that a flow starts may use it at the same time.</summary>
internal sealed class Scope(VariablesBroker broker, IVariablesContext context, string id) : IDisposable
{
    // Timers and tasks keep the flow's scopes alive, so an ended scope must hold on to nothing of the host's.
    private volatile Contents? contents = new(context);
    private int isEnding;

    public string Id { get; } = id;

    public bool IsShared { get; } = context.IsShared;

    public bool IsRunning => contents is not null;

    public IContextEventListener? Listener => contents?.Context as IContextEventListener;

    public ResponseMonitor? Monitor => contents?.Monitor;

    public ConcurrentDictionary<string, object?> Objects =>
        contents?.Objects ?? throw new ContextException($"The scope of the context \"{Id}\" has ended.");

    /// <summary>Null if there is no such object, or no longer any.</summary>
    public object? Find(string key) => contents?.Objects.GetValueOrDefault(key);

    public bool Has(string key) => contents?.Objects.ContainsKey(key) ?? false;

    /// <summary>True for the first caller alone.</summary>
    public bool BeginToEnd() => Interlocked.Exchange(ref isEnding, 1) == 0;

    public void Release() => contents = null;

    public void Dispose() => broker.End(this);

    private sealed class Contents(IVariablesContext context)
    {
        private ConcurrentDictionary<string, object?>? objects;

        public IVariablesContext Context { get; } = context;

        public ResponseMonitor? Monitor { get; } = context is RequestContext ? new() : null;

        public ConcurrentDictionary<string, object?> Objects =>
            LazyInitializer.EnsureInitialized(ref objects, static () => new(1, 7, StringComparer.Ordinal));
    }
}

using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;

namespace Xylem.Contexts;

/// <summary>
/// Keeps the scopes of contexts and the objects in them. A scope follows the logical flow that starts it, across
/// <c>await</c> and into the tasks that the flow starts. A broker is safe on any number of threads, and shares nothing
/// with other brokers.
/// </summary>
public sealed class VariablesBroker
{
    private readonly AsyncLocal<Scope[]?> own = new();
    private ImmutableDictionary<string, Scope> shared = ImmutableDictionary<string, Scope>.Empty;

    /// <summary>The broker that the whole process shares.</summary>
    public static VariablesBroker Default { get; } = new();

    /// <summary>The monitor of this flow's running <see cref="RequestContext"/>, or null if there is none.</summary>
    public ResponseMonitor? Monitor => Visible.Monitor;

    internal ContextNames Names { get; } = new();

    internal VisibleScopes Visible => new(own.Value ?? [], Volatile.Read(ref shared));

    /// <summary>The namespace in which queries and templates find the objects of a registered context.</summary>
    public static string NamespaceOf(string name) => ContextNames.NamespacePrefix + ContextNames.Check(name);

    /// <summary>
    /// Lets queries and templates reach a context by a name. <c>user</c>, <c>thread</c>, <c>request</c> and
    /// <c>unique</c> are registered from the start.
    /// </summary>
    /// <exception cref="ContextException">The name is taken.</exception>
    public void Register(string name, IVariablesContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        Names.Add(name, context);
    }

    /// <summary>Starts an empty scope, which hides this flow's running scope of that context until it ends.</summary>
    /// <returns>What ends the scope when it is disposed of, unless it has ended by then.</returns>
    /// <exception cref="ContextException">The context has no id, or is shared and already started.</exception>
    public IDisposable StartScope(IVariablesContext context)
    {
        var scope = new Scope(this, context, IdOf(context));
        if (scope.IsShared && Visible.Shared.ContainsKey(scope.Id))
            throw AlreadyStarted(scope);

        scope.Listener?.BeforeStart(this);
        Add(scope);
        try
        {
            scope.Listener?.AfterStart(this);
            return scope;
        }
        catch
        {
            // The caller gets nothing to dispose of.
            Remove(scope);
            throw;
        }
    }

    /// <summary>Ends the innermost scope of a context and releases its objects, without disposing of them.</summary>
    /// <exception cref="ContextException">The context is not started.</exception>
    public void EndScope(IVariablesContext context) => End(ScopeOf(context));

    /// <summary>Tells whether this flow sees a running scope of a context.</summary>
    public bool IsStarted(IVariablesContext context) => Visible.Find(IdOf(context)) is { IsRunning: true };

    /// <summary>Stores an object under a key, in place of any that is there.</summary>
    /// <exception cref="ArgumentException">The key is null or empty.</exception>
    /// <exception cref="ContextException">The context is not started.</exception>
    public void Put(IVariablesContext context, string key, object? value)
    {
        CheckKey(key);
        ScopeOf(context).Objects[key] = value;
    }

    /// <summary>Gives the object under a key.</summary>
    /// <exception cref="ContextException">
    /// The context is not started or has no such key, or the value is null or not a <typeparamref name="T"/>.
    /// </exception>
    public T Get<T>(IVariablesContext context, string key)
    {
        CheckKey(key);
        var scope = ScopeOf(context);
        if (!scope.Objects.TryGetValue(key, out var value))
            throw new ContextException($"The context \"{scope.Id}\" has no object with the key \"{key}\".");

        return value is T typed ? typed : throw new ContextException(
            $"The object \"{key}\" of the context \"{scope.Id}\" is "
            + (value is null ? "null." : $"a {value.GetType()}, not a {typeof(T)}."));
    }

    /// <summary>Gives the object under a key, if the context is started and has one of that type.</summary>
    public bool TryGet<T>(IVariablesContext context, string key, [MaybeNullWhen(false)] out T value)
    {
        CheckKey(key);
        var found = Visible.Find(IdOf(context))?.Find(key);
        value = found is T typed ? typed : default;
        return found is T;
    }

    internal static string IdOf(IVariablesContext context) =>
        (context ?? throw new ArgumentNullException(nameof(context), "A context cannot be null.")).ContextId
            is { Length: > 0 } id
            ? id
            : throw new ContextException($"The context {context.GetType()} gives null or \"\" as its id.");

    internal void End(Scope scope)
    {
        if (!scope.BeginToEnd())
        {
            Forget(scope);
            return;
        }

        var listener = scope.Listener;
        try
        {
            listener?.BeforeEnd(this);
        }
        finally
        {
            Remove(scope);
            listener?.AfterEnd(this);
        }
    }

    private static void CheckKey(string key)
    {
        if (string.IsNullOrEmpty(key))
            throw new ArgumentException("The key of an object cannot be null or \"\".", nameof(key));
    }

    private static ContextException AlreadyStarted(Scope scope) =>
        new($"The shared context \"{scope.Id}\" is already started.");

    private Scope ScopeOf(IVariablesContext context)
    {
        var id = IdOf(context);
        return Visible.Find(id) switch
        {
            null => throw new ContextException($"The context \"{id}\" is not started in this flow."),
            { IsRunning: false } => throw new ContextException($"The scope of the context \"{id}\" has ended."),
            var scope => scope,
        };
    }

    private void Add(Scope scope)
    {
        if (!scope.IsShared)
            own.Value = Visible.OwnWith(scope);
        else if (!ImmutableInterlocked.TryAdd(ref shared, scope.Id, scope))
            throw AlreadyStarted(scope);
    }

    private void Remove(Scope scope)
    {
        scope.Release();
        if (scope.IsShared)
            ImmutableInterlocked.TryRemove(ref shared, scope.Id, out _);
        Forget(scope);
    }

    private void Forget(Scope scope)
    {
        if (own.Value is { } scopes && scopes.Contains(scope))
            own.Value = scopes.Length == 1 ? null : Array.FindAll(scopes, other => other != scope);
    }
}

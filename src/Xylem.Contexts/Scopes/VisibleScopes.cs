using System.Collections.Immutable;

namespace Xylem.Contexts;

/// <summary>The scopes that a flow sees at one moment: its own, the innermost last, and the shared ones.</summary>
internal readonly record struct VisibleScopes(Scope[] Own, ImmutableDictionary<string, Scope> Shared)
{
    private static readonly string RequestId = new RequestContext().ContextId;

    public ResponseMonitor? Monitor => Find(RequestId)?.Monitor;

    /// <summary>
    /// The innermost scope with an id. It may have ended: a task that outlives its scope must not go on with the
    /// objects of another that it was hiding.
    /// </summary>
    public Scope? Find(string id)
    {
        for (var i = Own.Length - 1; i >= 0; i--)
        {
            if (Own[i].Id == id)
                return Own[i];
        }

        return Shared.GetValueOrDefault(id);
    }

    /// <summary>The flow's scopes with one more. An ended one stays only if it hides another.</summary>
    public Scope[] OwnWith(Scope scope)
    {
        List<Scope> kept = new(Own.Length + 1);
        foreach (var own in Own)
        {
            if (own.IsRunning || new VisibleScopes([.. kept], Shared).Find(own.Id) is { IsRunning: true })
                kept.Add(own);
        }

        return [.. kept, scope];
    }
}

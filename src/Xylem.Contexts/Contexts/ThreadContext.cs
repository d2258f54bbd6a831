namespace Xylem.Contexts;

/// <summary>The application's own variables, for one logical flow. Its registered name is <c>thread</c>.</summary>
public sealed class ThreadContext : IVariablesContext
{
    /// <inheritdoc/>
    public string ContextId => "thread";
}

namespace Xylem.Contexts;

/// <summary>The variables of users, for one logical flow. Its registered name is <c>user</c>.</summary>
public sealed class UserContext : IVariablesContext
{
    /// <inheritdoc/>
    public string ContextId => "user";
}

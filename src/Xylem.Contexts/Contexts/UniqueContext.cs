namespace Xylem.Contexts;

/// <summary>The variables that all flows share. Its registered name is <c>unique</c>.</summary>
public sealed class UniqueContext : IVariablesContext
{
    /// <inheritdoc/>
    public string ContextId => "1";

    /// <inheritdoc/>
    public bool IsShared => true;
}

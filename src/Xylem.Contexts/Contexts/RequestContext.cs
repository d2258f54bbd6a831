namespace Xylem.Contexts;

/// <summary>
/// The variables of one request, whose scope has a <see cref="ResponseMonitor"/>. Its registered name is
/// <c>request</c>. A subclass has the same id, so code that knows only this class finds its scope.
/// </summary>
public class RequestContext : IVariablesContext
{
    /// <inheritdoc/>
    public string ContextId => "request";
}

using Xylem.Model;

namespace Xylem.Xslt;

internal enum InvocationKind { ApplyTemplates, CallTemplate, CallFunction }

/// <summary>Where a transformation starts, and what is passed there.</summary>
/// <param name="Kind">The way to start.</param>
/// <param name="Name">
/// The mode, template or function. Null is the default mode or <c>xsl:initial-template</c>, and <c>xsl:unnamed</c> is
/// the unnamed mode.
/// </param>
internal sealed record Invocation(InvocationKind Kind, QName? Name = null)
{
    /// <summary>The initial match selection, or null for the global context item.</summary>
    public Sequence? Selection { get; init; }

    /// <summary>The arguments of the initial function.</summary>
    public IReadOnlyList<Sequence> Arguments { get; init; } = [];

    public IReadOnlyList<KeyValuePair<QName, Sequence>> Parameters { get; init; } = [];

    public IReadOnlyList<KeyValuePair<QName, Sequence>> TunnelParameters { get; init; } = [];

    /// <summary>Whether the result is one document or the raw sequence; null for what xsl:output says.</summary>
    public bool? BuildsTree { get; init; }
}

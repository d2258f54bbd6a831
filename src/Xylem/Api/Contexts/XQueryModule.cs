namespace Xylem;

/// <summary>A library module that <see cref="StaticContext.ModuleResolver"/> supplies.</summary>
/// <param name="text">The source of the module.</param>
/// <param name="uri">The path or URI that identifies it, is its base URI and names it in errors.</param>
public sealed class XQueryModule(string text, string? uri = null)
{
    /// <summary>The source of the module.</summary>
    public string Text { get; } = text ?? throw new ArgumentNullException(nameof(text));

    /// <summary>The path or URI of the module, or null if it has none.</summary>
    public string? Uri { get; } = uri;
}

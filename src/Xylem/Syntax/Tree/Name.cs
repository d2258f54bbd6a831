namespace Xylem.Syntax;

/// <summary>An EQName as it was written. The binder resolves it.</summary>
/// <param name="Prefix">The prefix, or the empty string for none.</param>
/// <param name="LocalName">The local name.</param>
/// <param name="Uri">The URI of <c>Q{uri}local</c>, with its white space collapsed; null for a lexical QName.</param>
/// <param name="Position">Where the name starts; for a variable, where its dollar sign is.</param>
internal readonly record struct Name(string Prefix, string LocalName, string? Uri, SourcePosition Position)
{
    /// <summary>Whether the name has neither a prefix nor a URI.</summary>
    public bool IsNCName => Prefix.Length == 0 && Uri is null;

    public override string ToString() =>
        Uri is not null ? $"Q{{{Uri}}}{LocalName}" : Prefix.Length == 0 ? LocalName : $"{Prefix}:{LocalName}";
}

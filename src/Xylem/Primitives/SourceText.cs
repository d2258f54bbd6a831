namespace Xylem;

/// <summary>The text of a query or a module, with its line ends normalized as XML does.</summary>
/// <param name="text">The text as it was written.</param>
/// <param name="file">The name that errors give it.</param>
/// <param name="keepsLineEnds">For XPath, which leaves line ends to its host: an XML parser has seen to them.</param>
internal class SourceText(string text, string? file = null, bool keepsLineEnds = false)
{
    public string Text { get; } =
        !keepsLineEnds && text.Contains('\r') ? text.Replace("\r\n", "\n").Replace('\r', '\n') : text;

    public string? File { get; } = file;

    /// <summary>A doubt about how the text was decoded, for whoever compiles it to pass on.</summary>
    public XylemException? Warning { get; set; }

    public virtual SourceLocation Locate(int offset)
    {
        offset = Math.Min(offset, Text.Length);
        var before = Text.AsSpan(0, offset);
        var start = before.LastIndexOf('\n') + 1;
        var end = Text.IndexOf('\n', offset) is >= 0 and var newline ? newline : Text.Length;
        var column = 1;
        foreach (var c in before[start..])
            column += char.IsLowSurrogate(c) ? 0 : 1;
        return new SourceLocation(File, before.Count('\n') + 1, column)
        {
            Excerpt = Text[start..end],
            ExcerptIndex = offset - start,
        };
    }
}

/// <summary>An offset in a source text. It becomes a line and a column only when an error needs them.</summary>
internal readonly record struct SourcePosition(SourceText? Source, int Offset)
{
    public SourceLocation? ToLocation() => Source?.Locate(Offset);
}

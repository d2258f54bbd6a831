namespace Xylem;

/// <summary>A place in a query or a document.</summary>
public sealed class SourceLocation
{
    internal SourceLocation(string? file, long line, long column)
    {
        File = file;
        Line = line;
        Column = column;
    }

    /// <summary>The path or URI of the file, or null for text that came from no file.</summary>
    public string? File { get; }

    /// <summary>The line, counted from 1, or 0 if the error concerns the file as a whole.</summary>
    public long Line { get; }

    /// <summary>The column in characters, counted from 1, or 0 if the error concerns the file as a whole.</summary>
    public long Column { get; }

    /// <summary>The text of the line, or the part of a long line that surrounds the place.</summary>
    internal string? Excerpt { get; init; }

    /// <summary>The index in <see cref="Excerpt"/> at which the caret belongs.</summary>
    internal int ExcerptIndex { get; init; }

    /// <summary>Formats the place as <c>file:line:column</c>, less the parts that are unknown.</summary>
    public override string ToString() =>
        Line == 0 ? File ?? "" : File is null ? $"{Line}:{Column}" : $"{File}:{Line}:{Column}";
}

namespace Xylem.Model;

/// <summary>Steps through the parts of a text that white space separates, without allocating.</summary>
internal struct WhitespaceTokens(string source)
{
    private int start;
    private int end;

    public readonly ReadOnlySpan<char> Span => source.AsSpan(start, end - start);

    public readonly string Text => CodePoints.Slice(source, start, end);

    public bool MoveNext()
    {
        var text = source;
        var index = end;
        while (index < text.Length && IsWhitespace(text[index]))
            index++;
        start = index;
        while (index < text.Length && !IsWhitespace(text[index]))
            index++;
        end = index;
        return end > start;
    }

    private static bool IsWhitespace(char c) => c <= ' ' && XmlChars.IsWhitespace(c);
}

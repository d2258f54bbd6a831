namespace Xylem;

/// <summary>Makes exceptions from codes: <c>throw ErrorCode.FOAR0001.Error("division by zero")</c>.</summary>
internal static class Errors
{
    public static XylemException Error(this ErrorCode code, string message) => new(code.Name(), message);

    public static XylemException Error(this ErrorCode code, string message, SourcePosition position) =>
        new(code.Name(), message) { Location = position.ToLocation() };

    public static XylemException Error(this ErrorCode code, string message, SourceLocation? location) =>
        new(code.Name(), message) { Location = location };

    public static QName Name(this ErrorCode code) => new(Namespaces.Errors, code.ToString(), "err");

    /// <summary>Quotes a user's text for a message: on one line, and cut short if it is long.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        const int Longest = 60;
        var shown = text.Length <= Longest ? text.ToString() : $"{text[..Longest].TrimEndHighSurrogate()}...";
        return $"\"{string.Concat(shown.Select(c => char.IsControl(c) ? $"&#x{(int)c:X};" : c.ToString()))}\"";
    }

    private static ReadOnlySpan<char> TrimEndHighSurrogate(this ReadOnlySpan<char> text) =>
        char.IsHighSurrogate(text[^1]) ? text[..^1] : text;
}

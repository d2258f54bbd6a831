using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>A line and a column in characters, both counted from 1.</summary>
internal readonly record struct TextPlace(long Line, long Column)
{
    public static TextPlace Start => new(1, 1);

    /// <summary>The place after UTF-8 text that starts here.</summary>
    public TextPlace After(ReadOnlySpan<byte> text)
    {
        var lineStart = text.LastIndexOf((byte)'\n') + 1;
        var characters = ByteScan.CountCharacters(text[lineStart..]);
        return lineStart == 0 ? new(Line, Column + characters) : new(Line + text.Count((byte)'\n'), 1 + characters);
    }

    public void SendTo(NodeSink sink) => sink.Locate(int.CreateSaturating(Line), int.CreateSaturating(Column));
}

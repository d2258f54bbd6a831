using System.Text;

namespace Xylem.Parsing;

/// <summary>Finds the place of an error in a JSON text, which is often one very long line.</summary>
internal static class JsonPlace
{
    private const int ExcerptReach = 60;

    public static SourceLocation Locate(ReadOnlySpan<byte> text, int offset, string? file)
    {
        var place = TextPlace.Start.After(text[..offset]);
        var before = text[Math.Max(text[..offset].LastIndexOf((byte)'\n') + 1, offset - ExcerptReach)..offset];
        while (!before.IsEmpty && IsContinuation(before[0]))
            before = before[1..];

        var end = Math.Min(text.Length, offset + ExcerptReach);
        while (end > offset && end < text.Length && IsContinuation(text[end]))
            end--;
        var after = text[offset..end];
        if (after.IndexOfAny("\r\n"u8) is >= 0 and var lineEnd)
            after = after[..lineEnd];

        var start = Encoding.UTF8.GetString(before);
        return new SourceLocation(file, place.Line, place.Column)
        {
            Excerpt = start + Encoding.UTF8.GetString(after),
            ExcerptIndex = start.Length,
        };
    }

    private static bool IsContinuation(byte octet) => (octet & 0xC0) == 0x80;
}

using Xylem.Model;

namespace Xylem.Functions;

/// <summary>Remembers a few parsed pictures. Its entries are immutable, so threads may race to replace them.</summary>
internal static class PictureCache<TPicture>
{
    private const int LongestKept = 256;

    private static readonly Entry?[] Entries = new Entry?[64];

    public static TPicture Get(string text, DecimalFormat? format, Func<string, DecimalFormat?, TPicture> parse)
    {
        ref var slot = ref Entries[(uint)text.GetHashCode() % Entries.Length];
        if (slot is { } entry && entry.Text == text && ReferenceEquals(entry.Format, format))
            return entry.Picture;

        var picture = parse(text, format);
        if (text.Length <= LongestKept)
            slot = new Entry(text, format, picture);
        return picture;
    }

    private sealed record Entry(string Text, DecimalFormat? Format, TPicture Picture);
}

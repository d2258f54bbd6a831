using System.Text;

namespace Xylem.Parsing;

/// <summary>Finds character encodings, without registering a provider for the whole process.</summary>
internal static class Encodings
{
    /// <summary>Stands for what cannot be decoded or encoded. XML forbids it, so it is found in its place.</summary>
    public const string Mark = "\uFFFF";

    /// <summary>UTF-8 that writes a <see cref="Mark"/> for half a surrogate pair.</summary>
    public static Encoding MarkingUtf8 => field ??= Marking(new UTF8Encoding(false));

    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    private static Encoding BigEndianUtf32 => new UTF32Encoding(bigEndian: true, byteOrderMark: true);

    /// <summary>The encoding of a name, or null if there is none.</summary>
    public static Encoding? Find(string name)
    {
        if (name.Equals("utf-8", StringComparison.OrdinalIgnoreCase)
            || name.Equals("utf8", StringComparison.OrdinalIgnoreCase))
        {
            return Encoding.UTF8;
        }

        try
        {
            return FindCodePage(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The same encoding, with a <see cref="Mark"/> for whatever is not valid in it.</summary>
    public static Encoding Marking(Encoding encoding)
    {
        var marking = (Encoding)encoding.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback(Mark);
        marking.EncoderFallback = new EncoderReplacementFallback(Mark);
        return marking;
    }

    /// <summary>The encoding whose byte order mark, its preamble, the bytes start with.</summary>
    public static Encoding? FromByteOrderMark(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => BigEndianUtf32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>Recognises UTF-16 and UTF-32 by the zeros in a first character that is ASCII.</summary>
    public static Encoding? FromZeros(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0, not 0, ..] => BigEndianUtf32,
        [not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>True for UTF-16 and UTF-32.</summary>
    public static bool IsWide(Encoding encoding) => encoding is UnicodeEncoding or UTF32Encoding;

    private static Encoding? FindCodePage(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name);
}

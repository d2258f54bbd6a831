using System.IO.Compression;
using System.Text;
using Xylem.Parsing;

namespace Xylem.Updates;

/// <summary>
/// The text of a file as UTF-8, with its byte order mark and its line ends, and the way back to the file's own form.
/// </summary>
internal sealed class EncodedText
{
    private readonly Encoding? encoding;
    private readonly Dictionary<int, bool> repertoire = [];

    public EncodedText(byte[] bytes, Encoding? given = null)
    {
        IsCompressed = bytes is [0x1F, 0x8B, ..];
        Uncompressed = IsCompressed ? Decompress(bytes) : bytes;
        var found = Encodings.FromByteOrderMark(Uncompressed) ?? given
            ?? XmlEncoding.Detect(new PeekableStream(new MemoryStream(Uncompressed)), ErrorCode.FODC0002);
        encoding = found is null or UTF8Encoding ? null : Encodings.Marking(found);
        Utf8 = encoding is null ? Uncompressed : Encoding.Convert(encoding, Encoding.UTF8, Uncompressed);
    }

    public byte[] Uncompressed { get; }

    public byte[] Utf8 { get; }

    public bool IsCompressed { get; }

    public string EncodingName => encoding?.WebName ?? "utf-8";

    public bool HasAllCharacters => encoding is null || Encodings.IsWide(encoding);

    /// <summary>The first line end of the file, or a line feed if it has none.</summary>
    public byte[] LineEnd => field ??= Utf8.AsSpan().IndexOfAny("\r\n"u8) is >= 0 and var at && Utf8[at] == '\r'
        ? Utf8.AsSpan(at).StartsWith("\r\n"u8) ? [(byte)'\r', (byte)'\n'] : [(byte)'\r']
        : [(byte)'\n'];

    public static int LengthOfMark(ReadOnlySpan<byte> utf8) => utf8 is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;

    public bool Has(Rune character)
    {
        if (!repertoire.TryGetValue(character.Value, out var has))
            repertoire[character.Value] = has = HasAllCharacters || Survives(character.ToString());
        return has;
    }

    /// <summary>Gives a new text in the file's encoding.</summary>
    public byte[] Encode(byte[] utf8)
    {
        if (encoding is null)
            return utf8;

        // Some code pages have two spellings of one character, and would write the other one back.
        return Encoding.Convert(Encoding.UTF8, encoding, Utf8).AsSpan().SequenceEqual(Uncompressed)
            ? Encoding.Convert(Encoding.UTF8, encoding, utf8)
            : throw new UnsavableException($"it has bytes that {EncodingName} would not write back as they are");
    }

    public static byte[] Compress(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
            gzip.Write(bytes);
        return packed.ToArray();
    }

    private static byte[] Decompress(byte[] bytes)
    {
        using var gzip = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        var plain = new MemoryStream();
        gzip.CopyTo(plain);
        return plain.ToArray();
    }

    private bool Survives(string text)
    {
        var dropping = (Encoding)encoding!.Clone();
        dropping.EncoderFallback = new EncoderReplacementFallback("");
        return dropping.GetString(dropping.GetBytes(text)) == text;
    }
}

using System.Buffers;
using System.Text;
using Xylem.Parsing;

namespace Xylem.Serialization;

/// <summary>The encoding of the output, and which characters it has.</summary>
internal sealed class OutputEncoding
{
    private static readonly OutputEncoding Utf8 = new("UTF-8", null, isUnicode: true);

    private Dictionary<int, bool>? known;

    private OutputEncoding(string name, Encoding? encoding, bool isUnicode)
    {
        Name = name;
        Transcoding = encoding;
        IsUnicode = isUnicode;
    }

    /// <summary>The name, as the parameter spells it.</summary>
    public string Name { get; }

    /// <summary>What the UTF-8 that the methods write is converted to; null if it needs no conversion.</summary>
    public Encoding? Transcoding { get; }

    public bool IsUnicode { get; }

    /// <summary>True if the name leaves the byte order open, so that a reader needs a mark.</summary>
    public bool NeedsByteOrderMark => Ascii.EqualsIgnoreCase(Name, "UTF-16") || Ascii.EqualsIgnoreCase(Name, "UTF-32");

    /// <summary>The ASCII characters that the encoding has, which a few national variants of it replace.</summary>
    private SearchValues<byte> SafeBytes => field ??= SearchValues.Create(
        [.. Enumerable.Range(0, 0x80).Where(c => CanEncode(new Rune(c))).Select(c => (byte)c)]);

    /// <summary>The encoding that the parameters name, or SESU0007.</summary>
    public static OutputEncoding Of(SerializationParameters parameters)
    {
        if (parameters[Parameter.Encoding] is not { } name)
            return Utf8;

        var encoding = Find(name) ?? throw ErrorCode.SESU0007.Error($"there is no encoding {Errors.Quote(name)}");
        return encoding is UTF8Encoding
            ? new(name, null, isUnicode: true)
            : new(name, encoding, encoding is UnicodeEncoding or UTF32Encoding);
    }

    public bool CanEncode(Rune character)
    {
        if (IsUnicode)
            return true;

        known ??= [];
        if (!known.TryGetValue(character.Value, out var canEncode))
        {
            // Where the encoding lacks the character, its fallback writes nothing.
            canEncode = Transcoding!.GetByteCount(character.ToString()) > 0;
            known.Add(character.Value, canEncode);
        }

        return canEncode;
    }

    /// <summary>The index of the first character that the encoding lacks, or -1.</summary>
    public int IndexOfMissing(ReadOnlySpan<byte> text, out Rune character)
    {
        character = default;
        for (var index = 0; !IsUnicode && text[index..].IndexOfAnyExcept(SafeBytes) is >= 0 and var skipped;)
        {
            index += skipped;
            Rune.DecodeFromUtf8(text[index..], out character, out var width);
            if (!CanEncode(character))
                return index;
            index += width;
        }

        return -1;
    }

    public XylemException Missing(Rune character) => ErrorCode.SERE0008.Error(
        $"the encoding {Name} lacks the character U+{character.Value:X4}, and it cannot be escaped where it stands");

    private static Encoding? Find(string name)
    {
        // With no mark, these two are read as big-endian.
        if (name.Equals("UTF-16", StringComparison.OrdinalIgnoreCase))
            return Encoding.BigEndianUnicode;
        if (name.Equals("UTF-32", StringComparison.OrdinalIgnoreCase))
            return new UTF32Encoding(bigEndian: true, byteOrderMark: false);

        var encoding = (Encoding?)(XmlDeclaration.IsEncodingName(name) ? Encodings.Find(name) : null)?.Clone();
        encoding?.EncoderFallback = new EncoderReplacementFallback("");
        return encoding;
    }
}

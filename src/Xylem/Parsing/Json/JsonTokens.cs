using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace Xylem.Parsing;

/// <summary>The tokens of a JSON text, with its strings as the options want them and its errors in place.</summary>
internal ref struct JsonTokens
{
    private readonly ReadOnlySpan<byte> text;
    private readonly string? file;
    private readonly JsonOptions options;
    private Utf8JsonReader reader;

    /// <param name="utf8">The text, perhaps with a byte order mark.</param>
    /// <param name="file">The name that errors give it; null for a string in a query.</param>
    /// <param name="options">The options.</param>
    public JsonTokens(ReadOnlySpan<byte> utf8, string? file, JsonOptions options)
    {
        text = utf8.StartsWith("\uFEFF"u8) ? utf8[3..] : utf8;
        (this.file, this.options) = (file, options);
        reader = CreateReader(isWhole: true);
        if (!Utf8.IsValid(text))
            throw Error(ErrorCode.FOJS0001, "the JSON text is not valid UTF-8", FirstInvalidByte());
    }

    public readonly JsonTokenType Type => reader.TokenType;

    public readonly int Offset => (int)reader.TokenStartIndex;

    /// <summary>The token as it was written, less the quotation marks of a string.</summary>
    public readonly ReadOnlySpan<byte> Lexical => reader.ValueSpan;

    /// <summary>True if the value of the string or name is <see cref="Lexical"/>.</summary>
    public readonly bool IsVerbatim => !reader.ValueIsEscaped
        && !(options.Escapes ? Lexical.ContainsAny<byte>(0x7F, 0xC2, 0xEF) : Lexical.Contains<byte>(0xEF));

    /// <summary>The value of a string or a name.</summary>
    public readonly string StringValue
    {
        get
        {
            var written = Encoding.UTF8.GetString(Lexical);
            return IsVerbatim ? written : JsonStrings.Decode(written, options);
        }
    }

    public readonly ReadOnlySpan<byte> Utf8Value => IsVerbatim ? Lexical : Encoding.UTF8.GetBytes(StringValue);

    public bool Read()
    {
        try
        {
            return reader.Read();
        }
        catch (JsonException mistake)
        {
            throw SyntaxError(mistake);
        }
    }

    /// <summary>Passes over the value of the name that has just been read.</summary>
    public void SkipValue()
    {
        var depth = reader.CurrentDepth;
        do
        {
            Read();
        }
        while (reader.CurrentDepth > depth || Type is JsonTokenType.StartObject or JsonTokenType.StartArray);
    }

    public readonly XylemException Duplicate(string name, int offset) =>
        Error(ErrorCode.FOJS0003, $"a JSON object has two members named {Errors.Quote(name)}", offset);

    private readonly Utf8JsonReader CreateReader(bool isWhole) => new(text, isWhole, new JsonReaderState(new()
    {
        MaxDepth = int.MaxValue,
        AllowTrailingCommas = options.IsLiberal,
        CommentHandling = options.IsLiberal ? JsonCommentHandling.Skip : JsonCommentHandling.Disallow,
    }));

    private readonly XylemException SyntaxError(JsonException mistake)
    {
        var offset = 0;
        for (var line = 0; line < mistake.LineNumber; line++)
            offset += text[offset..].IndexOf((byte)'\n') + 1;
        offset = (int)Math.Min(offset + (mistake.BytePositionInLine ?? 0), text.Length);
        if (offset == text.Length || IsCutShort())
            return Error(ErrorCode.FOJS0001, "the JSON text ends too soon", text.TrimEnd(" \t\r\n"u8).Length);

        Rune.DecodeFromUtf8(text[offset..], out var found, out _);
        var cure = JsonMistakes.CureAt(text, offset);
        return Error(ErrorCode.FOJS0001, $"JSON does not allow {Errors.Quote(found.ToString())} here{cure}", offset);
    }

    // A text is cut short if a reader that expects more of it finds no fault.
    private readonly bool IsCutShort()
    {
        var patient = CreateReader(isWhole: false);
        try
        {
            while (patient.Read())
            {
            }

            return true;
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private readonly int FirstInvalidByte()
    {
        var offset = 0;
        while (Rune.DecodeFromUtf8(text[offset..], out _, out var width) == OperationStatus.Done)
            offset += width;
        return offset;
    }

    private readonly XylemException Error(ErrorCode code, string message, int offset)
    {
        var location = JsonPlace.Locate(text, offset, file);
        return file is null
            ? code.Error($"{message} (line {location.Line}, column {location.Column} of the JSON text)")
            : code.Error(message, location);
    }
}

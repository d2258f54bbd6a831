using System.Globalization;
using System.Text;

namespace Xylem.Serialization;

/// <summary>Escapes text and attribute values so that an XML parser reads back the same characters.</summary>
internal sealed class XmlEscaping : Escaping
{
    private readonly bool isXml11;

    // 0xE2 and 0xEF are the first bytes of U+2028 and of U+FFFE and U+FFFF.
    private XmlEscaping(ReadOnlySpan<byte> markup, bool isXml11)
        : base([.. markup, .. Controls, 0xE2, 0xEF]) => this.isXml11 = isXml11;

    private bool QuotesByNumber { get; init; }

    private static XmlEscaping Text10 => field ??= new(TextMarkup, isXml11: false);

    private static XmlEscaping Attribute10 => field ??= new(AttributeMarkup, isXml11: false);

    private static ReadOnlySpan<byte> TextMarkup => "<>&"u8;

    private static ReadOnlySpan<byte> AttributeMarkup => "<>&\"\t\n"u8;

    public static XmlEscaping ForText(bool isXml11) => isXml11 ? new(TextMarkup, isXml11) : Text10;

    public static XmlEscaping ForAttributes(bool isXml11) => isXml11 ? new(AttributeMarkup, isXml11) : Attribute10;

    /// <summary>Writes a quotation mark as a character reference, which every version of HTML has.</summary>
    public static XmlEscaping ForXhtmlAttributes(bool isXml11) =>
        new(AttributeMarkup, isXml11) { QuotesByNumber = true };

    /// <summary>True for a character that would not survive parsing, even in a CDATA section.</summary>
    public static bool NeedsReference(int c) =>
        c is not ('\t' or '\n') && (IsControl(c) || c is 0x2028 or 0xFFFE or 0xFFFF);

    /// <summary>Writes the predefined entity for a character, if HTML has it too.</summary>
    public static bool TryWriteEntity(int c, OutputBuffer output)
    {
        var entity = c switch
        {
            '<' => "&lt;"u8,
            '>' => "&gt;"u8,
            '&' => "&amp;"u8,
            '"' => "&quot;"u8,
            _ => default,
        };
        output.Write(entity);
        return !entity.IsEmpty;
    }

    /// <summary>Raises SERE0006 unless a comment or an instruction can hold all of the text.</summary>
    public void CheckLiteral(ReadOnlySpan<byte> text)
    {
        while (text.IndexOfAnyExceptInRange((byte)' ', (byte)'~') is >= 0 and var index)
        {
            Rune.DecodeFromUtf8(text[index..], out var character, out var width);
            var c = character.Value;
            if (!Model.XmlChars.IsChar(c) || (isXml11 && c is >= 0x7F and <= 0x9F and not 0x85))
                throw Forbidden(c);
            text = text[(index + width)..];
        }
    }

    public override void WriteMissing(Rune character, OutputBuffer output) => WriteReference(character.Value, output);

    public void WriteReference(int c, OutputBuffer output)
    {
        if (!Model.XmlChars.IsChar(c) && !(isXml11 && c is > 0 and < 0x20))
            throw Forbidden(c);

        Span<byte> digits = stackalloc byte[6];
        c.TryFormat(digits, out var length, "X", CultureInfo.InvariantCulture);
        output.Write("&#x"u8);
        output.Write(digits[..length]);
        output.Write(';');
    }

    protected override bool TryEscape(int c, ReadOnlySpan<byte> following, OutputBuffer output)
    {
        if (c is not ('\t' or '\n') && !NeedsReference(c) && !(c == '"' && QuotesByNumber))
            return TryWriteEntity(c, output);

        WriteReference(c, output);
        return true;
    }

    private XylemException Forbidden(int c) =>
        ErrorCode.SERE0006.Error($"XML {(isXml11 ? "1.1" : "1.0")} does not allow the character U+{c:X4} here");
}

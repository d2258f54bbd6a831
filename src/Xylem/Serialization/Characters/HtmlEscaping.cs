using System.Buffers;
using System.Text;

namespace Xylem.Serialization;

/// <summary>Escapes text or attribute values for the html method.</summary>
internal sealed class HtmlEscaping : Escaping
{
    private static readonly SearchValues<byte> ControlBytes = SearchValues.Create(Controls);

    private readonly bool inAttribute;

    private HtmlEscaping(bool inAttribute)
        : base([.. inAttribute ? ">&\""u8 : "<>&"u8, .. Controls]) => this.inAttribute = inAttribute;

    public static HtmlEscaping Text { get; } = new(inAttribute: false);

    public static HtmlEscaping Attribute { get; } = new(inAttribute: true);

    /// <summary>Raises SERE0014 for a control character, which HTML did not allow before version 5.</summary>
    public static void CheckHtml4(ReadOnlySpan<byte> text)
    {
        while (text.IndexOfAny(ControlBytes) is >= 0 and var index)
        {
            Rune.DecodeFromUtf8(text[index..], out var character, out var width);
            if (character.Value is not '\r' and var c && IsControl(c))
                throw ErrorCode.SERE0014.Error($"HTML before version 5 does not allow the character U+{c:X4}");
            text = text[(index + width)..];
        }
    }

    public override void WriteMissing(Rune character, OutputBuffer output) => output.Write($"&#{character.Value};");

    protected override bool TryEscape(int c, ReadOnlySpan<byte> following, OutputBuffer output)
    {
        // "&{" starts a script macro, which HTML 4 reserves.
        if (c == '&' && inAttribute && following.StartsWith((byte)'{'))
            return false;
        if (!IsControl(c))
            return XmlEscaping.TryWriteEntity(c, output);

        output.Write($"&#x{c:X};");
        return true;
    }
}

using System.Text;

namespace Xylem.Serialization;

/// <summary>Writes a text node as CDATA sections, with references for the characters that they cannot hold.</summary>
internal static class CdataSections
{
    public static void Write(ReadOnlySpan<byte> text, OutputBuffer output, XmlEscaping escaping)
    {
        var start = 0;
        for (int index = 0, width; index < text.Length; index += width)
        {
            Rune.DecodeFromUtf8(text[index..], out var character, out width);
            if (XmlEscaping.NeedsReference(character.Value) || !output.OutputEncoding.CanEncode(character))
            {
                WriteSection(text[start..index], output);
                escaping.WriteReference(character.Value, output);
                start = index + width;
            }
            else if (character.Value == '>' && text[start..index].EndsWith("]]"u8))
            {
                WriteSection(text[start..index], output);
                start = index;
            }
        }

        WriteSection(text[start..], output);
    }

    private static void WriteSection(ReadOnlySpan<byte> text, OutputBuffer output)
    {
        if (text.IsEmpty)
            return;

        output.Write("<![CDATA["u8);
        output.Write(text);
        output.Write("]]>"u8);
    }
}

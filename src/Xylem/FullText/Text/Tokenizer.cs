using System.Globalization;
using System.Text;

namespace Xylem.FullText;

/// <summary>Finds the tokens of UTF-8: the runs of letters, digits and combining marks.</summary>
internal static class Tokenizer
{
    public static bool IsTokenCharacter(Rune character) =>
        Rune.GetUnicodeCategory(character) <= UnicodeCategory.OtherNumber;

    /// <summary>Han and hiragana are written without spaces, so each of their characters is a token.</summary>
    public static bool StandsAlone(Rune character) => character.Value
        is (>= 0x3041 and <= 0x3096) or (>= 0x3400 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF)
        or (>= 0x20000 and <= 0x3FFFF);

    /// <summary>Moves <paramref name="end"/> past the next token and gives its start, or -1 if there is none.</summary>
    public static int Next(ReadOnlySpan<byte> text, ref int end)
    {
        var start = Skip(text, end, inToken: false);
        end = Skip(text, start, inToken: true);
        return start < text.Length ? start : -1;
    }

    /// <summary>The characters of a token, in a buffer that grows when it must.</summary>
    public static ReadOnlySpan<char> Decode(ReadOnlySpan<byte> token, ref char[] buffer)
    {
        if (buffer.Length < token.Length)
            buffer = new char[Math.Max(token.Length, 64)];
        return buffer.AsSpan(0, Encoding.UTF8.GetChars(token, buffer));
    }

    private static int Skip(ReadOnlySpan<byte> text, int offset, bool inToken)
    {
        var start = offset;
        while (offset < text.Length)
        {
            if (text[offset] < 0x80)
            {
                if (char.IsAsciiLetterOrDigit((char)text[offset]) != inToken)
                    break;
                offset++;
                continue;
            }

            Rune.DecodeFromUtf8(text[offset..], out var character, out var length);
            if (IsTokenCharacter(character) != inToken)
                break;
            if (inToken && StandsAlone(character))
                return offset == start ? offset + length : offset;
            offset += length;
        }

        return offset;
    }
}

using System.Text;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Scans character references and those to the five predefined entities.</summary>
internal sealed class ReferenceScanner(InputWindow input, PrologScanner prolog)
{
    private const int BeyondUnicode = 0x110000;

    /// <summary>Scans the reference at an ampersand.</summary>
    public int Scan(int at, out Rune character)
    {
        character = default;
        var bytes = input.Bytes;
        var end = at + (bytes[at + 1] == '#' ? 2 : 1);
        while (bytes[end] >= 0x80 || XmlChars.IsNameChar(bytes[end]))
            end++;
        if (end == input.End)
            return InputWindow.Incomplete;
        if (bytes[end] != ';' || end == at + 1)
            throw input.Error(at, Mistakes.BareAmpersand);

        var name = new ReadOnlySpan<byte>(bytes, at + 1, end - at - 1);
        character = new Rune(name switch
        {
            [(byte)'a', (byte)'m', (byte)'p'] => '&',
            [(byte)'l', (byte)'t'] => '<',
            [(byte)'g', (byte)'t'] => '>',
            [(byte)'q', (byte)'u', (byte)'o', (byte)'t'] => '"',
            [(byte)'a', (byte)'p', (byte)'o', (byte)'s'] => '\'',
            [(byte)'#', (byte)'x', ..] => CodePoint(at, at + "&#x".Length, end, 16),
            [(byte)'#', ..] => CodePoint(at, at + "&#".Length, end, 10),
            _ => throw Undeclared(at, end),
        });
        return end + 1;
    }

    private XylemException Undeclared(int at, int end) => input.Error(
        at, Mistakes.UndeclaredEntity(input.Decode(at + 1, end), prolog.HasUnloadedDtd ? Mistakes.UnloadedDtd : null));

    private int CodePoint(int at, int start, int end, int radix)
    {
        var value = 0;
        for (var offset = start; offset < end || offset == start; offset++)
        {
            var c = (char)input.Bytes[offset];
            var digit = char.IsAsciiDigit(c) ? c - '0' : char.IsAsciiHexDigit(c) ? (c | 0x20) - 'a' + 10 : radix;
            if (digit >= radix)
                throw input.Error(at, "a character reference is written as \"&#233;\" or as \"&#xE9;\"");
            value = Math.Min((value * radix) + digit, BeyondUnicode);
        }

        return XmlChars.IsChar(value)
            ? value
            : throw input.Error(at, $"{Errors.Quote(input.Decode(at, end + 1))} is not a character that XML allows");
    }
}

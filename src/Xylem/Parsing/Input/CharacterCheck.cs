using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Xylem.Parsing;

/// <summary>Checks the characters of a chunk and normalizes its line ends, so that no scanner has to.</summary>
internal static class CharacterCheck
{
    /// <summary>How many last bytes must wait for the next chunk: a part of a character, or a CR.</summary>
    public static int UndecidedLength(ReadOnlySpan<byte> chunk) => chunk switch
    {
        [.., (byte)'\r' or >= 0xC0] => 1,
        [.., >= 0xE0, >= 0x80] => 2,
        [.., >= 0xF0, >= 0x80, >= 0x80] => 3,
        _ => 0,
    };

    /// <summary>Cleans a range in place, and gives its new end. A fault cuts it short.</summary>
    public static int Clean(byte[] bytes, int start, int end, Encoding? original, out string? fault)
    {
        var isAscii = true;
        end = CleanControls(bytes, start, end, ref isAscii, out fault);
        if (isAscii)
            return end;

        var text = bytes.AsSpan(start, end - start);
        if (!Utf8.IsValid(text))
        {
            var valid = ValidLength(text);
            fault = Mistakes.NotUtf8(text[valid]);
            text = text[..valid];
        }

        if (IndexOfNoncharacter(text) is >= 0 and var index)
        {
            var character = text[index + 2] == 0xBE ? 0xFFFE : 0xFFFF;
            fault = character == 0xFFFF && original is not null
                ? $"the bytes here are not a character of XML in the document's encoding, {original.WebName}"
                : Mistakes.IllegalCharacter(character);
            text = text[..index];
        }

        return start + text.Length;
    }

    private static int CleanControls(byte[] bytes, int start, int end, ref bool isAscii, out string? fault)
    {
        bytes[end] = 0;
        for (int read = start, written = start; ; read++)
        {
            var control = ByteScan.NextControl(bytes, read, ref isAscii);
            if (written < read)
                Buffer.BlockCopy(bytes, read, bytes, written, control - read);
            written += control - read;
            read = control;
            if (bytes[read] != '\r')
            {
                fault = read == end ? null : Mistakes.IllegalCharacter(bytes[read]);
                return written;
            }

            if (bytes[read + 1] != '\n')
                bytes[written++] = (byte)'\n';
        }
    }

    private static int ValidLength(ReadOnlySpan<byte> text)
    {
        var length = 0;
        while (Rune.DecodeFromUtf8(text[length..], out _, out var width) == OperationStatus.Done)
            length += width;
        return length;
    }

    // U+FFFE and U+FFFF are all that is valid UTF-8, is no control character, and is still forbidden.
    private static int IndexOfNoncharacter(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> lead = [0xEF, 0xBF];
        for (var at = 0; text[at..].IndexOf(lead) is >= 0 and var distance; at += distance + 3)
        {
            if (text[at + distance + 2] >= 0xBE)
                return at + distance;
        }

        return -1;
    }
}

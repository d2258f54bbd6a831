using System.Buffers;
using System.Globalization;
using System.Text;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// The escape sequences of JSON strings. The base library's decoder will not do, since it refuses half a surrogate
/// pair and knows nothing of the characters that XML lacks.
/// </summary>
internal static class JsonStrings
{
    private const string Letters = "\"\\/bfnrt";
    private const string Meanings = "\"\\/\b\f\n\r\t";

    private static SearchValues<byte> ForbiddenControls => field ??= SearchValues.Create(
        [0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31]);

    /// <summary>The escape sequence for a UTF-16 code unit: one of two characters if there is one.</summary>
    public static string SequenceFor(char c) =>
        Meanings.IndexOf(c) is >= 0 and var index ? $@"\{Letters[index]}" : $@"\u{(int)c:X4}";

    /// <summary>Reads a code unit or its escape sequence, and gives its length, or 0 if it is invalid.</summary>
    public static int ReadUnit(ReadOnlySpan<char> text, out char unit)
    {
        unit = text[0];
        if (unit != '\\')
            return 1;
        if (text.Length >= 2 && Letters.IndexOf(text[1]) is >= 0 and var index)
        {
            unit = Meanings[index];
            return 2;
        }

        if (text is not [_, 'u', _, _, _, _, ..]
            || !ushort.TryParse(text[2..6], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
        {
            return 0;
        }

        unit = (char)code;
        return 6;
    }

    /// <summary>Escapes the control characters that XML forbids, as fn:json-doc does.</summary>
    public static ReadOnlySpan<byte> EscapeForbidden(ReadOnlySpan<byte> utf8)
    {
        ArrayBufferWriter<byte>? escaped = null;
        while (utf8.IndexOfAny(ForbiddenControls) is >= 0 and var index)
        {
            (escaped ??= new(utf8.Length)).Write(utf8[..index]);
            Encoding.ASCII.GetBytes(SequenceFor((char)utf8[index]), escaped);
            utf8 = utf8[(index + 1)..];
        }

        escaped?.Write(utf8);
        return escaped is null ? utf8 : escaped.WrittenSpan;
    }

    /// <summary>The value of the content of a string that is valid JSON.</summary>
    public static string Decode(ReadOnlySpan<char> text, JsonOptions options)
    {
        var value = new StringBuilder(text.Length);
        while (!text.IsEmpty)
        {
            var length = ReadUnit(text, out var unit);
            if (char.IsHighSurrogate(unit) && length < text.Length
                && ReadUnit(text[length..], out var next) is var nextLength && char.IsLowSurrogate(next))
            {
                value.Append(unit).Append(next);
                length += nextLength;
            }
            else if (options.Escapes && (unit == '\\' || char.IsControl(unit) || !XmlChars.IsChar(unit)))
            {
                value.Append(SequenceFor(unit));
            }
            else if (XmlChars.IsChar(unit))
            {
                value.Append(unit);
            }
            else
            {
                var sequence = length > 1 ? text[..length].ToString() : SequenceFor(unit);
                value.Append(options.Fallback?.Invoke(sequence) ?? "\uFFFD");
            }

            text = text[length..];
        }

        return value.ToString();
    }
}

using System.Text;

namespace Xylem.Model;

/// <summary>The character classes and name productions of XML 1.0, fifth edition.</summary>
internal static class XmlChars
{
    public const string Whitespace = " \t\r\n";

    public static bool IsWhitespace(int c) => c is ' ' or '\t' or '\r' or '\n';

    public static bool IsChar(int c) =>
        c is (>= 0x20 and <= 0xD7FF) or '\t' or '\r' or '\n' or (>= 0xE000 and <= 0xFFFD)
            or (>= 0x10000 and <= 0x10FFFF);

    /// <summary>The first character that XML forbids, which may be half a surrogate pair; or -1.</summary>
    public static int FindForbidden(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyExceptInRange(' ', '\uD7FF') is >= 0 and var index)
        {
            var isPair = index + 1 < text.Length && char.IsSurrogatePair(text[index], text[index + 1]);
            if (!isPair && !IsChar(text[index]))
                return text[index];
            text = text[(index + (isPair ? 2 : 1))..];
        }

        return -1;
    }

    /// <summary>NameStartChar, less the colon.</summary>
    public static bool IsNameStart(int c) => c < 0x80
        ? c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_'
        : c is (>= 0xC0 and <= 0x2FF and not 0xD7 and not 0xF7) or (>= 0x370 and <= 0x1FFF and not 0x37E)
            or 0x200C or 0x200D or (>= 0x2070 and <= 0x218F) or (>= 0x2C00 and <= 0x2FEF)
            or (>= 0x3001 and <= 0xD7FF) or (>= 0xF900 and <= 0xFDCF) or (>= 0xFDF0 and <= 0xFFFD)
            or (>= 0x10000 and <= 0xEFFFF);

    /// <summary>NameChar, less the colon.</summary>
    public static bool IsNameChar(int c) =>
        IsNameStart(c) || c is (>= '0' and <= '9') or '-' or '.' or 0xB7 or (>= 0x300 and <= 0x36F) or 0x203F or 0x2040;

    /// <summary>The length, in UTF-16 units, of the NCName that the text starts with; 0 if there is none.</summary>
    public static int NCNameLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (Rune.DecodeFromUtf16(text[length..], out var rune, out var width) == System.Buffers.OperationStatus.Done
            && (length == 0 ? IsNameStart(rune.Value) : IsNameChar(rune.Value)))
        {
            length += width;
        }

        return length;
    }

    public static bool IsNCName(ReadOnlySpan<char> text) => !text.IsEmpty && NCNameLength(text) == text.Length;

    /// <summary>Splits a lexical QName, and tells whether it is one.</summary>
    public static bool TrySplitQName(string text, out string prefix, out string localName)
    {
        var colon = text.IndexOf(':');
        prefix = colon < 0 ? "" : text[..colon];
        localName = text[(colon + 1)..];
        return (colon < 0 || IsNCName(prefix)) && IsNCName(localName);
    }

    public static string Trim(string text)
    {
        var trimmed = text.AsSpan().Trim(Whitespace);
        return trimmed.Length == text.Length ? text : trimmed.ToString();
    }

    /// <summary>Trims white space, and replaces each inner run of it with one space.</summary>
    public static string Collapse(string text)
    {
        var trimmed = text.AsSpan().Trim(Whitespace);
        if (!trimmed.ContainsAny('\t', '\r', '\n') && trimmed.IndexOf("  ") < 0)
            return trimmed.Length == text.Length ? text : trimmed.ToString();

        var collapsed = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        var tokens = new WhitespaceTokens(text);
        tokens.MoveNext();
        collapsed.Append(tokens.Span);
        while (tokens.MoveNext())
        {
            collapsed.Append(' ');
            collapsed.Append(tokens.Span);
        }

        return collapsed.Finish();
    }

    /// <summary>The parts of the text that white space separates.</summary>
    public static string[] Tokens(string text) =>
        text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
}

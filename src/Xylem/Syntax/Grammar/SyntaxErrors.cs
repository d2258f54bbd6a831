using Xylem.Model;

namespace Xylem.Syntax;

/// <summary>The wording of the two commonest syntax errors.</summary>
internal static class SyntaxErrors
{
    public static XylemException Expected(string what, SourcePosition position)
    {
        var text = position.Source!.Text.AsSpan();
        var rest = text[position.Offset..];

        // A caret after the last token says more than one on a blank last line.
        if (rest.IsEmpty)
            position = position with { Offset = text.TrimEnd(XmlChars.Whitespace).Length };
        return ErrorCode.XPST0003.Error($"expected {what}, but found {Describe(rest)}", position);
    }

    public static XylemException Unclosed(string construct, string terminator, SourcePosition start)
    {
        var quoted = terminator == "\"" ? "'\"'" : $"\"{terminator}\"";
        return ErrorCode.XPST0003.Error($"this {construct} is never closed with {quoted}", start);
    }

    private static string Describe(ReadOnlySpan<char> rest) => rest switch
    {
        [] => "the end of the text",
        ['"' or '\'', ..] => "a string",
        [var c, ..] when XmlChars.IsWhitespace(c) => "white space",
        [var c, ..] when char.IsWhiteSpace(c) => $"the character U+{(int)c:X4}",
        _ => Errors.Quote(rest[..TokenLength(rest)]),
    };

    private static int TokenLength(ReadOnlySpan<char> rest)
    {
        var sigil = rest[0] == '$' ? 1 : 0;
        var name = sigil + XmlChars.NCNameLength(rest[sigil..]);
        if (name > 0)
            return rest[name..] is [':', .. var local] && XmlChars.NCNameLength(local) is > 0 and var length
                ? name + 1 + length
                : name;
        if (char.IsAsciiDigit(rest[0]))
            return rest.Length - rest.TrimStart("0123456789.").Length;

        var isPair = rest.Length > 1 && rest[..2] is ":=" or "::" or "!=" or "<=" or ">=" or "<<" or ">>" or "=>"
            or "||" or "//" or ".." or "</" or "/>";
        return isPair || char.IsHighSurrogate(rest[0]) ? 2 : 1;
    }
}

using System.Text;
using System.Text.Unicode;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Decodes the file of a query or a module.</summary>
internal static class QueryEncoding
{
    public static SourceText Decode(ReadOnlySpan<byte> bytes, string? file)
    {
        var marked = Encodings.FromByteOrderMark(bytes);
        bytes = bytes[(marked?.Preamble.Length ?? 0)..];
        var encoding = marked ?? Encodings.FromZeros(bytes) ?? Declared(bytes)
            ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : null);
        return encoding is null ? Guess(bytes, file) : new SourceText(encoding.GetString(bytes), file);
    }

    private static SourceText Guess(ReadOnlySpan<byte> bytes, string? file)
    {
        var source = new SourceText(Encodings.Windows1252.GetString(bytes), file);
        source.Warning = ErrorCode.FOUT1190.Error(
            "the file is not UTF-8, so it is read as Windows-1252; "
            + "name its encoding at its start, as in: xquery encoding \"windows-1252\";",
            source.Locate(source.Text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F')));
        return source;
    }

    // A declaration that can be read as ASCII is wrong if it names UTF-16, and one of UTF-8 is checked anyway.
    private static Encoding? Declared(ReadOnlySpan<byte> text)
    {
        // A module may be a WSDL.
        if (!(Skip(ref text, "xquery"u8) || Skip(ref text, "<?xml"u8))
            || (Skip(ref text, "version"u8) && Literal(ref text) is null))
            return null;

        var encoding = Skip(ref text, "encoding"u8) && Literal(ref text) is { } name ? Encodings.Find(name) : null;
        return encoding is null or UTF8Encoding || Encodings.IsWide(encoding) ? null : encoding;
    }

    private static bool Skip(ref ReadOnlySpan<byte> text, ReadOnlySpan<byte> keyword)
    {
        text = SkipSpaceAndComments(text);
        var isThere = text.StartsWith(keyword);
        text = isThere ? text[keyword.Length..] : text;
        return isThere;
    }

    private static string? Literal(ref ReadOnlySpan<byte> text)
    {
        Skip(ref text, "="u8);
        text = SkipSpaceAndComments(text);
        if (text is not [(byte)'"' or (byte)'\'', .. var rest] || rest.IndexOf(text[0]) is not (>= 0 and var length))
            return null;

        text = rest[(length + 1)..];
        return Encoding.Latin1.GetString(rest[..length]);
    }

    private static ReadOnlySpan<byte> SkipSpaceAndComments(ReadOnlySpan<byte> text)
    {
        for (var depth = 0; !text.IsEmpty;)
        {
            var change = text.StartsWith("(:"u8) ? 1 : depth > 0 && text.StartsWith(":)"u8) ? -1 : 0;
            if (depth == 0 && change == 0 && !XmlChars.IsWhitespace(text[0]))
                break;
            text = text[(change == 0 ? 1 : 2)..];
            depth += change;
        }

        return text;
    }
}

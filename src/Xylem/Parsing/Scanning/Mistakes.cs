using System.Text;

namespace Xylem.Parsing;

/// <summary>Words the errors that people often make in documents, each with its cure.</summary>
internal static class Mistakes
{
    public const string BareAmpersand = "\"&\" starts a reference such as \"&lt;\"; write \"&amp;\" for the character";
    public const string BareLessThan = "write \"&lt;\" for the character \"<\"";
    public const string UnloadedDtd = "the external DTD was not loaded; use -dtd or a catalog to load it";
    public const string Html = "if this is HTML, read it as HTML and not as XML";

    public const string LateDeclaration =
        "the XML declaration must be the very first thing in the document; remove what is before it, even blank lines";

    public static string Unexpected(string expected, Rune found, string? cure)
    {
        var shown = found.Value switch
        {
            ' ' => "a space",
            '\n' => "the end of the line",
            '"' => "'\"'",
            < 0x7F and > ' ' => $"\"{found}\"",
            _ => $"U+{found.Value:X4}",
        };
        return $"expected {expected} but found {shown}{(cure is null ? "" : "; ")}{cure}";
    }

    public static string NotUtf8(byte first) =>
        $"the byte 0x{first:X2} is not valid UTF-8 here; if the document is in Latin-1 or another encoding, "
        + "say so at its start, as in <?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>";

    public static string IllegalCharacter(int character) => $"the character U+{character:X4} is not allowed in XML";

    public static string TooDeep(int limit) => $"elements are nested deeper than the limit of {limit} levels";

    public static string TooMuchExpansion(long limit) => $"the entities expand to more than {limit} characters";

    public static string NoRoot(bool isEmpty) => isEmpty
        ? "the document is empty; it needs at least a root element, such as <root/>"
        : "the document has no root element";

    public static string TextBeforeRoot(byte first) => first is (byte)'{' or (byte)'['
        ? "this looks like JSON and not XML; read it with json-doc() or parse-json()"
        : "expected \"<\" but found text before the root element; read what is not XML with unparsed-text()";

    public static string UndeclaredEntity(string name, string? unloadedDtd)
    {
        var reference = $"&{name};";
        var character = System.Net.WebUtility.HtmlDecode(reference);
        var cure = unloadedDtd is not null ? unloadedDtd
            : character.Length == 1 ? $"XML lacks the entities of HTML, so write \"&#{(int)character[0]};\""
            : "declare it in a DOCTYPE, or write \"&amp;\" for the character \"&\"";
        return $"the entity {Errors.Quote(reference)} is not declared; {cure}";
    }

    public static string MismatchedTag(string found, string open, long? openLine)
    {
        var isVoid = open.ToLowerInvariant() is "br" or "hr" or "img" or "input" or "link" or "meta";
        var cure = found.Equals(open, StringComparison.OrdinalIgnoreCase) ? "names are case-sensitive"
            : isVoid ? $"write <{open}/> for an empty element or, {Html}"
            : $"close it first with </{open}>";
        return $"the end tag </{found}> does not match {StartTag(open, openLine)}; {cure}";
    }

    public static string Unclosed(string open, long? openLine) =>
        $"the document ends before {StartTag(open, openLine)} is closed; add </{open}>, or see if it was cut short";

    public static string UnknownMarkup(ReadOnlySpan<byte> markup) =>
        markup.Length >= 9 && Ascii.EqualsIgnoreCase(markup[..9], "<!doctype"u8)
            ? $"XML writes DOCTYPE in capitals; {Html}"
            : "\"<!\" must start a comment, a CDATA section or a DOCTYPE";

    /// <summary>For a token that the end of the document cuts short.</summary>
    public static string Unfinished(ReadOnlySpan<byte> token) => token switch
    {
        [(byte)'&', ..] => BareAmpersand,
        [_, (byte)'!', (byte)'-', ..] => "the document ends inside this comment; close it with \"-->\"",
        [_, (byte)'!', ..] => "the document ends inside this DOCTYPE",
        [_, (byte)'?', ..] => "the document ends inside this processing instruction; close it with \"?>\"",
        _ => "the document ends inside this tag",
    };

    private static string StartTag(string name, long? line) =>
        line is null ? $"the start tag <{name}>" : $"the start tag <{name}> on line {line}";
}

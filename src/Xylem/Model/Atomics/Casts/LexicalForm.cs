namespace Xylem.Model;

/// <summary>Prepares text for being read as a value of some type.</summary>
internal static class LexicalForm
{
    /// <summary>A buffer of this size holds nearly every number and date.</summary>
    public const int UsualLength = 64;

    /// <summary>The UTF-8 of a string or an untyped value, trimmed. It may be put in the buffer.</summary>
    public static ReadOnlySpan<byte> Of(Item text, Span<byte> buffer)
    {
        var utf8 = CodepointText.Utf8(text, buffer);
        while (!utf8.IsEmpty && XmlChars.IsWhitespace(utf8[0]))
            utf8 = utf8[1..];
        while (!utf8.IsEmpty && XmlChars.IsWhitespace(utf8[^1]))
            utf8 = utf8[..^1];
        return utf8;
    }

    public static string Normalize(string text, WhitespaceFacet whitespace) => whitespace switch
    {
        WhitespaceFacet.Preserve => text,
        WhitespaceFacet.Replace => text.Replace('\t', ' ').Replace('\n', ' ').Replace('\r', ' '),
        _ => XmlChars.Collapse(text),
    };
}

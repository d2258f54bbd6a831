using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Xylem.Parsing;

namespace Xylem.Html;

/// <summary>Decodes a page by its byte order mark, as UTF-8 if it is that, or else as its meta element says.</summary>
internal static partial class HtmlEncoding
{
    private const int HeadBytes = 8 << 10;

    [GeneratedRegex("""<meta\s[^<>]*?charset\s*=\s*["']?\s*([\w.:-]+)""", RegexOptions.IgnoreCase, "")]
    private static partial Regex MetaCharset { get; }

    public static string Decode(ReadOnlySpan<byte> html, out bool isGuess)
    {
        var marked = Encodings.FromByteOrderMark(html);
        html = html[(marked?.Preamble.Length ?? 0)..];

        // A saved page often keeps a stale meta element, and text in a code page is hardly ever valid UTF-8.
        var encoding = marked ?? Encodings.FromZeros(html) ?? (Utf8.IsValid(html) ? Encoding.UTF8 : Declared(html));
        isGuess = encoding is null;
        return (encoding ?? Encodings.Windows1252).GetString(html);
    }

    // Browsers read the labels of ASCII and Latin-1 as Windows-1252.
    private static Encoding? Declared(ReadOnlySpan<byte> html)
    {
        var match = MetaCharset.Match(Encoding.Latin1.GetString(html[..Math.Min(html.Length, HeadBytes)]));
        var named = match.Success ? Encodings.Find(match.Groups[1].Value) : null;
        if (named is null || Encodings.IsWide(named))
            return null;
        return named is ASCIIEncoding || named.CodePage == Encoding.Latin1.CodePage ? Encodings.Windows1252 : named;
    }
}

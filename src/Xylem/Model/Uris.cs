using System.Text;

namespace Xylem.Model;

/// <summary>
/// URI references as RFC 3986 has them, kept as text. <see cref="Uri"/> will not do, since it escapes, unescapes and
/// changes case where the specifications want the characters left alone.
/// </summary>
internal static class Uris
{
    public static bool IsAbsolute(string uri) => UriReference.SchemeLength(uri) > 0;

    /// <summary>
    /// Tells whether text has the structure of a URI reference. As in a legacy extended IRI, characters that a URI
    /// would have to escape are allowed.
    /// </summary>
    public static bool IsWellFormed(string text)
    {
        for (var rest = text.AsSpan(); rest.IndexOf('%') is >= 0 and var percent; rest = rest[(percent + 1)..])
        {
            if (rest[percent..] is not [_, var high, var low, ..] || !IsHexOctet(high, low))
                return false;
        }

        // A colon in the first segment can only end a scheme.
        var delimiter = text.AsSpan().IndexOfAny(":/?#");
        return text.AsSpan().Count('#') <= 1 && (delimiter < 0 || text[delimiter] != ':' || IsAbsolute(text));
    }

    /// <summary>Resolves a reference. With no base it stays as it is.</summary>
    public static string Resolve(string reference, string? baseUri) => string.IsNullOrEmpty(baseUri)
        ? reference
        : UriReference.Parse(reference).ResolveAgainst(UriReference.Parse(baseUri)).ToString();

    /// <summary>The <c>file:</c> URI of a path, which may be relative to the current directory.</summary>
    public static string FromPath(string path) =>
        FromFullPath(Path.GetFullPath(path.Length == 0 ? "./" : path), OperatingSystem.IsWindows());

    /// <summary>The local path that a <c>file:</c> URI names, or null for any other URI.</summary>
    public static string? ToPath(string uri) => ToPath(uri, OperatingSystem.IsWindows());

    public static string FromFullPath(string path, bool isWindows)
    {
        var escaped = Escape(isWindows ? path.Replace('\\', '/') : path, IsPathCharacter);
        return !isWindows ? $"file://{escaped}"
            : escaped.StartsWith("//", StringComparison.Ordinal) ? $"file:{escaped}"
            : $"file:///{escaped}";
    }

    public static string? ToPath(string uri, bool isWindows)
    {
        var parts = UriReference.Parse(uri);
        if (!"file".Equals(parts.Scheme, StringComparison.OrdinalIgnoreCase))
            return null;

        var path = Unescape(parts.Path);
        if (path.Length == 0 || path.Contains('\0'))
            return null;

        var isLocal = parts.Authority is null or ""
            || parts.Authority.Equals("localhost", StringComparison.OrdinalIgnoreCase);
        if (!isWindows)
            return isLocal ? path : null;
        return (!isLocal ? $"//{parts.Authority}{path}" : path is ['/', _, ':', ..] ? path[1..] : path)
            .Replace('/', '\\');
    }

    /// <summary>Percent-encodes, as UTF-8, every character but the ASCII ones that are to be kept.</summary>
    public static string Escape(string text, Func<char, bool> isKept)
    {
        var start = 0;
        while (start < text.Length && char.IsAscii(text[start]) && isKept(text[start]))
            start++;
        if (start == text.Length)
            return text;

        const string Digits = "0123456789ABCDEF";
        var escaped = new StringBuilder(text, 0, start, text.Length + 16);
        foreach (var octet in Encoding.UTF8.GetBytes(text, start, text.Length - start))
        {
            if (octet < 0x80 && isKept((char)octet))
                escaped.Append((char)octet);
            else
                escaped.Append('%').Append(Digits[octet >> 4]).Append(Digits[octet & 15]);
        }

        return escaped.ToString();
    }

    public static bool IsUnreserved(char c) => char.IsAsciiLetterOrDigit(c) || c is '-' or '_' or '.' or '~';

    private static bool IsHexOctet(char high, char low) => char.IsAsciiHexDigit(high) && char.IsAsciiHexDigit(low);

    private static bool IsPathCharacter(char c) => IsUnreserved(c) || "/:@!$&'()*+,;=".Contains(c);

    // Most paths have no escape, and need not load the assembly of System.Uri.
    private static string Unescape(string text) => text.Contains('%') ? UnescapeAll(text) : text;

    private static string UnescapeAll(string text) => Uri.UnescapeDataString(text);
}

namespace Xylem.Model;

/// <summary>The five components of RFC 3986. One that is null is undefined, which is not the same as empty.</summary>
internal readonly record struct UriReference(
    string? Scheme, string? Authority, string Path, string? Query, string? Fragment)
{
    /// <summary>Splits any text, as appendix B of the RFC does.</summary>
    public static UriReference Parse(string text)
    {
        var fragment = CutAt('#', ref text);
        var query = CutAt('?', ref text);
        var schemeLength = SchemeLength(text);
        var scheme = schemeLength > 0 ? text[..schemeLength] : null;
        var rest = scheme is null ? text : text[(schemeLength + 1)..];
        if (rest is not ['/', '/', ..])
            return new(scheme, null, rest, query, fragment);

        var pathStart = rest.IndexOf('/', 2) is >= 0 and var slash ? slash : rest.Length;
        return new(scheme, rest[2..pathStart], rest[pathStart..], query, fragment);
    }

    /// <summary>The length of the scheme that the text starts with, less its colon; 0 if there is none.</summary>
    public static int SchemeLength(string text)
    {
        if (text.Length == 0 || !char.IsAsciiLetter(text[0]))
            return 0;

        var length = 1;
        while (length < text.Length && (char.IsAsciiLetterOrDigit(text[length]) || text[length] is '+' or '-' or '.'))
            length++;
        return length < text.Length && text[length] == ':' ? length : 0;
    }

    /// <summary>Section 5.2.2 of the RFC.</summary>
    public UriReference ResolveAgainst(UriReference basis)
    {
        if (Scheme is not null || Authority is not null)
            return this with { Scheme = Scheme ?? basis.Scheme, Path = RemoveDotSegments(Path) };
        if (Path.Length == 0)
            return basis with { Query = Query ?? basis.Query, Fragment = Fragment };

        var directory = Path[0] == '/' ? ""
            : basis is { Authority: not null, Path: "" } ? "/"
            : basis.Path[..(basis.Path.LastIndexOf('/') + 1)];
        return basis with { Path = RemoveDotSegments(directory + Path), Query = Query, Fragment = Fragment };
    }

    public override string ToString() => string.Concat(
        Scheme is null ? "" : $"{Scheme}:",
        Authority is null ? "" : $"//{Authority}",
        Path,
        Query is null ? "" : $"?{Query}",
        Fragment is null ? "" : $"#{Fragment}");

    private static string? CutAt(char delimiter, ref string text)
    {
        var index = text.IndexOf(delimiter);
        if (index < 0)
            return null;

        var tail = text[(index + 1)..];
        text = text[..index];
        return tail;
    }

    private static string RemoveDotSegments(string path)
    {
        if (!path.StartsWith('.') && !path.Contains("/.", StringComparison.Ordinal))
            return path;

        var segments = path.Split('/');
        var kept = new List<string>();

        // A rooted path starts with an empty segment, which ".." cannot remove.
        var floor = path[0] == '/' ? 1 : 0;
        foreach (var segment in segments)
        {
            if (segment is not ("." or ".."))
                kept.Add(segment);
            else if (segment == ".." && kept.Count > floor)
                kept.RemoveAt(kept.Count - 1);
        }

        if (segments[^1] is "." or "..")
            kept.Add("");
        return string.Join('/', kept);
    }
}

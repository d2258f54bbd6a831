using Xylem.Model;

namespace Xylem.Functions;

/// <summary>Turns the arguments of the functions that read into absolute URIs.</summary>
internal static class ResourceUris
{
    public static string Resolve(string reference, string? baseUri, ErrorCode invalid, ErrorCode unresolved)
    {
        if (FaultOf(reference) is { } fault)
            throw invalid.Error($"{Errors.Quote(reference)} is not a valid URI: {fault}");

        var uri = Uris.Resolve(reference, baseUri);
        return Uris.IsAbsolute(uri)
            ? uri
            : throw unresolved.Error($"{Errors.Quote(reference)} is a relative URI, and there is no base URI");
    }

    /// <summary>One spelling for all the URIs that name one path.</summary>
    public static string Canonical(string uri) => Uris.ToPath(uri) is { } path ? Uris.FromPath(path) : uri;

    // Spaces and letters beyond ASCII are let through, since people write paths with them.
    private static string? FaultOf(string reference)
    {
        if (reference.StartsWith(':'))
            return "it starts with a colon";
        if (reference.AsSpan().Count('#') > 1)
            return "it has more than one \"#\"";
        return reference.Split('%').Skip(1).All(rest => rest is [var a, var b, ..] && IsHex(a, b))
            ? null
            : "\"%\" starts an escape, so write \"%25\" for the character";
    }

    private static bool IsHex(char first, char second) => char.IsAsciiHexDigit(first) && char.IsAsciiHexDigit(second);
}

namespace Xylem.Model;

/// <summary>URI references as RFC 3986 has them, kept as text.</summary>
internal static class Uris
{
    public static bool IsAbsolute(string uri) => throw new NotImplementedException();

    /// <summary>Resolves a reference. With no base it stays as it is.</summary>
    public static string Resolve(string reference, string? baseUri) => throw new NotImplementedException();

    /// <summary>The <c>file:</c> URI of a path, which may be relative to the current directory.</summary>
    public static string FromPath(string path) => throw new NotImplementedException();

    /// <summary>The local path that a <c>file:</c> URI names, or null for any other URI.</summary>
    public static string? ToPath(string uri) => throw new NotImplementedException();
}

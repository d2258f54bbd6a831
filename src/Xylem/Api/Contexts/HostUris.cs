using Xylem.Model;

namespace Xylem;

/// <summary>Wherever the host names a resource, it may give a path or an absolute URI.</summary>
internal static class HostUris
{
    // A scheme of one letter is a drive, and a colon can be part of a file's name.
    public static string Absolute(string pathOrUri) =>
        pathOrUri.Contains('\0') ? throw ErrorCode.FODC0002.Error($"{Errors.Quote(pathOrUri)} is not a path")
        : UriReference.SchemeLength(pathOrUri) > 1 && !Path.Exists(pathOrUri) ? pathOrUri
        : Uris.FromPath(pathOrUri);

    /// <summary>As <see cref="Absolute"/>, where a folder must end with a slash for its files to be found.</summary>
    public static string? Base(string? pathOrUri) => pathOrUri is null
        ? null
        : Absolute(Directory.Exists(pathOrUri) ? Path.TrimEndingDirectorySeparator(pathOrUri) + "/" : pathOrUri);

    public static string RequireAbsolute(string uri)
    {
        ArgumentNullException.ThrowIfNull(uri);
        return Uris.IsAbsolute(uri) ? uri : throw new ArgumentException($"\"{uri}\" is no absolute URI.", nameof(uri));
    }
}

using Xylem.Parsing;
using Xylem.Updates;

namespace Xylem.AspNetCore;

/// <summary>A folder, and which paths lead into it once their dots and links are followed.</summary>
internal sealed class ConfinedFolder(string folder)
{
    private static readonly string[] SourceExtensions = [".xqm", ".xq", ".xql", ".xqy", ".xqu", ".xquery"];

    /// <summary>The full path as the host wrote it, with a separator at its end.</summary>
    public string Root { get; } = WithSeparator(folder);

    // Not kept, since a deployment may point a link at the next release.
    private string RealRoot => WithSeparator(FileBatch.Resolve(Root));

    // Windows ignores dots and spaces at the end of a name. A backup such as a.xqm.bak or a.xqm~ is source too.
    public static bool IsSource(string path) => Path.GetFileName(path).Split('.').Skip(1).Any(
        part => SourceExtensions.Contains($".{part.TrimEnd(' ', '~')}", StringComparer.OrdinalIgnoreCase));

    public static bool IsModule(string path) =>
        SourceExtensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    /// <summary>Why a path may not be used, or null if it may.</summary>
    public string? Refusal(string path, bool admitsSources)
    {
        try
        {
            var (real, root) = (FileBatch.Resolve(path), RealRoot);
            if (!WithSeparator(real).StartsWith(root, StringComparison.Ordinal))
                return "it is outside the folder of the service";

            var below = real[Math.Min(root.Length, real.Length)..];
            return below.Split(Path.DirectorySeparatorChar).Any(IsHidden) ? "it is hidden"
                : !admitsSources && (IsSource(below) || IsSource(path)) ? "it is a source file"
                : null;
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error) || error is ArgumentException)
        {
            return "its path cannot be followed";
        }
    }

    /// <summary>The path from the folder, with forward slashes.</summary>
    public string NameOf(string path) => Path.GetRelativePath(Root, path).Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>Takes the folder's own place out of a text that a client will see.</summary>
    public string Conceal(string text)
    {
        foreach (var root in (string[])[Root, RealRoot])
        {
            if (root != Path.GetPathRoot(root))
                text = text.Replace(Model.Uris.FromPath(root), "").Replace(root, "").Replace(root[..^1], ".");
        }

        return text;
    }

    // On Windows a colon names another stream of a file, and so would hide its extension.
    private static bool IsHidden(string name) =>
        name is ['.', ..] || (OperatingSystem.IsWindows() && name.Contains(':'));

    private static string WithSeparator(string path) =>
        Path.EndsInDirectorySeparator(path) ? path : path + Path.DirectorySeparatorChar;
}

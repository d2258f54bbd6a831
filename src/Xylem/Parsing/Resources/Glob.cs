namespace Xylem.Parsing;

/// <summary>
/// Expands path patterns: <c>?</c> is one character of a name, <c>*</c> is any number, and <c>**</c> is any number of
/// folders. As in a shell, a wildcard skips names that start with a dot, and <c>**</c> follows no links.
/// </summary>
internal static class Glob
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    public static bool IsPattern(string path) => path.AsSpan().ContainsAny('*', '?');

    /// <summary>The folder that a pattern starts from, with its last separator; empty for the current one.</summary>
    public static string FolderOf(string pattern)
    {
        var wildcard = pattern.AsSpan().IndexOfAny('*', '?');
        return pattern[..(pattern.AsSpan(0, wildcard < 0 ? pattern.Length : wildcard).LastIndexOfAny(Separators) + 1)];
    }

    /// <summary>The files of a folder or a pattern, or one file; null if there is no such folder or file.</summary>
    public static string[]? FilesAt(string path) =>
        Directory.Exists(path) ? Expand(path, "*")
        : File.Exists(path) ? [path]
        : IsPattern(path) && Directory.Exists(FolderOf(path)) ? Expand(path)
        : null;

    /// <summary>The files that match, in ordinal order. Their paths are relative if the pattern is.</summary>
    public static string[] Expand(string pattern)
    {
        var start = FolderOf(pattern);
        return Expand(start, pattern[start.Length..]);
    }

    /// <summary>Expands a pattern that is relative to a folder, whose own name is taken literally.</summary>
    public static string[] Expand(string folder, string pattern)
    {
        var segments = pattern.Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        IEnumerable<string> paths = [folder];
        foreach (var segment in segments is [.., "**"] ? [.. segments, "*"] : segments)
            paths = paths.SelectMany(path => Step(path, segment)).ToHashSet();
        return [.. paths.Where(File.Exists).Order(StringComparer.Ordinal)];
    }

    private static IEnumerable<string> Step(string folder, string segment) =>
        segment == "**" ? FoldersFrom(folder)
        : IsPattern(segment) ? Entries(folder, segment).Select(entry => Path.Join(folder, entry.Name))
        : [Path.Join(folder, segment)];

    private static List<string> FoldersFrom(string top)
    {
        List<string> folders = [top];
        for (var i = 0; i < folders.Count; i++)
        {
            foreach (var entry in Entries(folders[i], "*"))
            {
                if (entry is DirectoryInfo { LinkTarget: null })
                    folders.Add(Path.Join(folders[i], entry.Name));
            }
        }

        return folders;
    }

    // A folder that cannot be read is an error, since leaving its files out would give a wrong answer.
    private static IEnumerable<FileSystemInfo> Entries(string path, string pattern)
    {
        var folder = new DirectoryInfo(path.Length == 0 ? "." : path);
        var options = new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = false };
        var entries = folder.Exists ? folder.EnumerateFileSystemInfos(pattern, options) : [];
        return entries.Where(entry => entry.Name[0] != '.' || pattern[0] == '.');
    }
}

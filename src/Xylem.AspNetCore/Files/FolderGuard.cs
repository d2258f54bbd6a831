using Xylem.Parsing;

namespace Xylem.AspNetCore;

/// <summary>Keeps reading within a folder, and notes all of it as the dependencies of the work at hand.</summary>
internal sealed class FolderGuard(ConfinedFolder folder, bool admitsSources) : IResourceGuard
{
    public string? Refusal(string path)
    {
        // A refusal is noted too: a query can catch it, and a link can come to lead elsewhere.
        Dependencies.Current?.AddFile(path);
        return folder.Refusal(path, admitsSources);
    }

    public string[] Listed(string path, string[] files)
    {
        var admitted = Admitted(files);
        Dependencies.Current?.Add(new ListingVersion(admitted, () => Admitted(List(path))));
        return admitted;
    }

    public void UsesNetwork() => Dependencies.Current?.AddUnmonitorable();

    private static string[] List(string path) =>
        Directory.Exists(path) ? Glob.Expand(path, "*") : File.Exists(path) ? [path] : Glob.Expand(path);

    private string[] Admitted(string[] files) =>
        Array.FindAll(files, file => folder.Refusal(file, admitsSources) is null);
}

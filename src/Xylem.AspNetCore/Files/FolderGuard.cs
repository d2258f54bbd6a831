using Xylem.Parsing;

namespace Xylem.AspNetCore;

/// <summary>Keeps reading within a folder.</summary>
internal sealed class FolderGuard(ConfinedFolder folder, bool admitsSources) : IResourceGuard
{
    public string? Refusal(string path) => folder.Refusal(path, admitsSources);
}

namespace Xylem.Parsing;

/// <summary>A host's say in each use of the file system that the policy allows.</summary>
internal interface IResourceGuard
{
    /// <summary>Why a file, a folder or a pattern may not be read, or null if it may.</summary>
    string? Refusal(string path);
}

namespace Xylem.Parsing;

/// <summary>A host's say in each use of the file system and the network that the policy allows.</summary>
internal interface IResourceGuard
{
    /// <summary>Why a file, a folder or a pattern may not be read, or null if it may and now will be.</summary>
    string? Refusal(string path);

    /// <summary>Gives those files of a folder or a pattern that the query may know of.</summary>
    string[] Listed(string path, string[] files);

    void UsesNetwork();
}

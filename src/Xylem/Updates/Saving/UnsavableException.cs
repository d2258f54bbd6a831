namespace Xylem.Updates;

/// <summary>The cause for which a document cannot be saved. Whoever knows the file's name reports it.</summary>
internal sealed class UnsavableException(string cause) : Exception(cause)
{
    public static UnsavableException Changed() => new("it has changed on disk since it was read");
}

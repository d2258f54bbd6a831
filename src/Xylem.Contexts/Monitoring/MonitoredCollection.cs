using Xylem.Parsing;

namespace Xylem.Contexts;

/// <summary>The names of the files that a folder or a pattern had at one moment. Each is monitored when read.</summary>
internal sealed class MonitoredCollection(string path) : IMonitored
{
    // No listing has an empty name, so these tell an empty collection from a missing or an unreadable one.
    private static readonly string[] Missing = [""];
    private static readonly string[] Unreadable = ["", ""];

    private readonly string[] files = List(path);

    public bool HasChanged => !List(path).SequenceEqual(files);

    private static string[] List(string path)
    {
        try
        {
            return Glob.FilesAt(path) ?? Missing;
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            return Unreadable;
        }
    }
}

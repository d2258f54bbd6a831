using Xylem.Parsing;
using Xylem.Updates;

namespace Xylem.AspNetCore;

/// <summary>A path as it was just before it was read: where it led, and the size and time of what was there.</summary>
internal sealed class FileVersion(string path) : IMonitored
{
    // File times move in steps, so a write soon after another can leave the same time behind.
    private static readonly TimeSpan TimeStep = TimeSpan.FromMilliseconds(20);

    private readonly DateTime taken = DateTime.UtcNow;
    private readonly FileStamp stamp = StampOf(path);

    public long Length => stamp.Length;

    public bool HasChanged => (taken - stamp.Modified).Duration() < TimeStep || StampOf(path) != stamp;

    private static FileStamp StampOf(string path)
    {
        try
        {
            var file = new FileInfo(FileBatch.Resolve(path));
            return file.Exists
                ? new(file.FullName, file.Length, file.LastWriteTimeUtc)
                : new(file.FullName, -1, default);
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error) || error is ArgumentException)
        {
            return new("", -1, default);
        }
    }
}

/// <summary>The files that a folder or a pattern had.</summary>
internal sealed class ListingVersion(string[] files, Func<string[]> list) : IMonitored
{
    public bool HasChanged
    {
        get
        {
            try
            {
                return !files.AsSpan().SequenceEqual(list());
            }
            catch (Exception error) when (ResourceAccess.IsReadFailure(error))
            {
                return true;
            }
        }
    }
}

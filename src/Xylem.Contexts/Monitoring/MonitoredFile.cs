using System.Security.Cryptography;
using Xylem.Parsing;

namespace Xylem.Contexts;

/// <summary>A file as it was at one moment, or its absence.</summary>
internal sealed class MonitoredFile : IMonitored
{
    // File systems round times, the coarsest to two seconds. Until then a second write can leave the stamp as it was.
    private static readonly TimeSpan Granularity = TimeSpan.FromSeconds(2);

    private readonly string path;
    private readonly Stamp stamp;
    private volatile string? digest;

    public MonitoredFile(string path)
    {
        this.path = path;
        stamp = StampOf(path);
        digest = IsFresh ? Digest() : null;
    }

    public bool HasChanged => StampOf(path) != stamp || HasNewContent();

    private bool IsFresh => stamp.Length > 0 && (DateTime.UtcNow - stamp.Modified).Duration() < Granularity;

    private static Stamp StampOf(string path)
    {
        try
        {
            var file = new FileInfo(path);
            if (file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint))
                file = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
            return file.Exists ? new(file.FullName, file.Length, file.LastWriteTimeUtc, file.UnixFileMode) : default;
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            return default;
        }
    }

    private bool HasNewContent()
    {
        if (digest is not { } expected)
            return false;

        var isSettled = !IsFresh;
        if (Digest() != expected)
            return true;

        if (isSettled)
            digest = null;
        return false;
    }

    private string Digest()
    {
        try
        {
            using var file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Convert.ToHexString(SHA256.HashData(file));
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            return "";
        }
    }

    private readonly record struct Stamp(string? Target, long Length, DateTime Modified, UnixFileMode Mode);
}

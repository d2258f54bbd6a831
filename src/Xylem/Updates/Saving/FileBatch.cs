using Xylem.Parsing;

namespace Xylem.Updates;

/// <summary>The steps of replacing a file that can fail part of the way through.</summary>
internal class Disk
{
    public static readonly Disk Real = new();

    public virtual FileStream Create(string path) =>
        new(path, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);

    public virtual void Write(FileStream file, ReadOnlySpan<byte> bytes) => file.Write(bytes);

    public virtual void Flush(FileStream file) => file.Flush(flushToDisk: true);

    public virtual void Rename(string from, string to) => File.Move(from, to, overwrite: true);
}

/// <summary>
/// Replaces files so that each is at every moment wholly old or wholly new. Each is written under another name, and
/// none is renamed before <see cref="Commit"/>. Any thread may dispose of it, which removes what is not committed.
/// </summary>
internal sealed class FileBatch(Disk disk) : IDisposable
{
    private const int MostLinks = 40;

    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, (string Temporary, FileStamp? Expected)> staged = [];
    private bool isAbandoned;

    /// <summary>How many files have taken their places.</summary>
    public int Committed { get; private set; }

    /// <summary>The file that <see cref="Commit"/> was last busy with.</summary>
    public string Current { get; private set; } = "";

    /// <summary>The path with every link in it followed, so that a link stays a link and a file has one name.</summary>
    public static string Resolve(string path)
    {
        var full = Path.GetFullPath(path);
        var (resolved, links) = (Path.GetPathRoot(full)!, 0);
        for (var steps = new Stack<string>(StepsOf(full)); steps.TryPop(out var step);)
        {
            var next = Path.GetFullPath(Path.Join(resolved, step));
            var target = new FileInfo(next).LinkTarget;
            if (target is not null && ++links > MostLinks)
                throw new IOException("its symbolic links form a loop");

            resolved = target is null ? next : Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : resolved;
            foreach (var further in StepsOf(target ?? ""))
                steps.Push(further);
        }

        return resolved;
    }

    /// <summary>
    /// Opens a file to see that it may be written, since a rename would replace even a read-only one.
    /// </summary>
    public static FileStream? OpenExisting(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    /// <summary>True for a device or a pipe, which cannot be replaced.</summary>
    public static bool IsSpecial(FileStream file, string target) =>
        !file.CanSeek || Path.GetDirectoryName(target) == "/dev";

    /// <summary>Creates the successor of a file. The caller writes, flushes and closes it.</summary>
    /// <param name="target">The file to replace or create, with its links resolved.</param>
    /// <param name="model">The file whose permissions it gets, if that exists.</param>
    /// <param name="expected">What the old file must still be when it is replaced.</param>
    public FileStream Create(string target, string model, FileStamp? expected = null)
    {
        var name = Path.Join(Path.GetDirectoryName(target), $".xylem-{Path.GetRandomFileName()}");
        lock (gate)
        {
            ThrowIfAbandoned();
            if (!staged.TryAdd(target, (name, expected)))
                throw new UnsavableException("it would be written twice, and the first change would be lost");

            var stream = disk.Create(name);
            if (!OperatingSystem.IsWindows() && File.Exists(model))
                File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(model));
            return stream;
        }
    }

    /// <summary>Writes all of the successor of a file to the disk.</summary>
    public void Add(string target, ReadOnlySpan<byte> content, string model, FileStamp? expected = null)
    {
        using var stream = Create(target, model, expected);
        disk.Write(stream, content);
        disk.Flush(stream);
    }

    /// <summary>Renames the files in the order in which they came, unless one of the old ones has changed.</summary>
    public void Commit()
    {
        lock (gate)
        {
            ThrowIfAbandoned();
            foreach (var (target, file) in staged)
            {
                Current = target;
                if (file.Expected is { } stamp)
                    (stamp.Reopen() ?? throw UnsavableException.Changed()).Dispose();
            }

            foreach (var (target, file) in staged)
            {
                disk.Rename(file.Temporary, Current = target);
                Committed++;
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isAbandoned = true;
            foreach (var file in staged.Values.Skip(Committed))
                Remove(file.Temporary);
        }
    }

    // In reverse, as a stack takes them.
    private static IEnumerable<string> StepsOf(string path) => Enumerable.Reverse(
        path[Path.GetPathRoot(path.AsSpan()).Length..].Split(
            [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries));

    private static void Remove(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The folder is gone or locked. What led here is the error to report.
        }
    }

    private void ThrowIfAbandoned()
    {
        if (isAbandoned)
            throw new IOException("the run was interrupted");
    }
}

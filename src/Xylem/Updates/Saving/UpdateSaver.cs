using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;

namespace Xylem.Updates;

/// <summary>
/// Saves updated documents and the nodes of fn:put: none replaces its file before all are on the disk. Any thread may
/// add to it. After an error it must be disposed of, and not committed.
/// </summary>
internal sealed class UpdateSaver(Disk disk, bool keepsBackups = false) : IDisposable
{
    private readonly FileBatch batch = new(disk);

    /// <summary>How many files have been replaced or created.</summary>
    public int Saved => batch.Committed;

    /// <summary>Does work on a file, and turns its failure into an error that names the file.</summary>
    public static void Guard(string name, Action work) => Guard(() => name, work, () => "");

    /// <summary>The file that a document was parsed from.</summary>
    public static DocumentOrigin FileOf(UpdatedTree update) =>
        DocumentOrigin.Of(update.Source) is { File: not null } origin
            ? origin
            : throw new UnsavableException("it was not read from a file of XML");

    public static string PathOf(StoredNode put) => Uris.ToPath(put.Uri) is { Length: > 0 } path && !path.Contains('\0')
        ? path
        : throw ErrorCode.FOUP0002.Error($"cannot save {put.Uri}: it names no file");

    public static byte[] Serialize(StoredNode put)
    {
        var bytes = new MemoryStream();
        var serializer = Serializer.Create(bytes, put.Parameters);
        serializer.Append(put.Node);
        serializer.Complete();
        return bytes.ToArray();
    }

    /// <summary>Writes the successor of a document's file, unless it would be the same.</summary>
    public void Add(UpdatedTree update, string name) => Guard(name, () =>
    {
        var origin = FileOf(update);
        EditedText.Of(update, origin, meanwhile: text =>
        {
            if (!text.ChangesNothing)
                Add(origin.File!.Path, text.ToFile(), text.Original, origin.File);
        });
    });

    public void Add(StoredNode put) => Guard(PathOf(put), () =>
    {
        var path = PathOf(put);
        var bytes = Serialize(put);
        Add(path, path.EndsWith(".gz", StringComparison.Ordinal) ? EncodedText.Compress(bytes) : bytes, null, null);
    });

    public void Commit() => Guard(
        () => batch.Current,
        batch.Commit,
        () => Saved == 0 ? "" : FormattableString.Invariant($"; {Saved} files before it have been saved"));

    public void Dispose() => batch.Dispose();

    private static void Guard(Func<string> name, Action work, Func<string> consequence)
    {
        try
        {
            work();
        }
        catch (Exception error) when (CauseOf(error) is { } cause)
        {
            throw ErrorCode.FOUP0002.Error($"cannot save {name()}: {cause}{consequence()}");
        }
    }

    private static string? CauseOf(Exception error) => error switch
    {
        DirectoryNotFoundException => "there is no such folder",
        UnauthorizedAccessException => "permission is denied",
        OutOfMemoryException => "it is too large for the memory that is available",
        UnsavableException or IOException or InvalidDataException => error.Message.TrimEnd('.'),
        _ => null,
    };

    private void Add(string path, byte[] content, byte[]? original, FileStamp? expected)
    {
        var target = FileBatch.Resolve(path);
        if (Directory.Exists(target))
            throw new UnsavableException("it is a folder");

        using (var existing = FileBatch.OpenExisting(target))
        {
            if (existing is not null && FileBatch.IsSpecial(existing, target))
                throw new UnsavableException("it is a device or a pipe");
        }

        // The backup comes first, so that it is in place before the old file goes.
        if (keepsBackups && File.Exists(target))
            batch.Add($"{target}.bak", original ?? File.ReadAllBytes(target), model: target);
        batch.Add(target, content, model: target, expected);
    }
}

using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Updates;

/// <summary>Writes the files of fn:put. All are written aside before any takes its place.</summary>
internal static class DocumentStore
{
    public static void Write(IReadOnlyList<StoredNode> puts)
    {
        List<(string Temporary, string Path)> written = [];
        var path = "";
        try
        {
            foreach (var put in puts)
            {
                path = Uris.ToPath(put.Uri)!;
                path = TargetOf(path);
                written.Add(($"{path}.{Path.GetRandomFileName()}.tmp", path));
                Write(put, written[^1].Temporary, path);
            }

            foreach (var file in written)
                File.Move(file.Temporary, path = file.Path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error switch
            {
                DirectoryNotFoundException => "there is no such folder",
                UnauthorizedAccessException => "permission is denied",
                _ => error.Message.TrimEnd('.'),
            };
            throw new XylemException(ErrorCode.FOUP0002.Name(), $"cannot write {path}: {cause}", error);
        }
        finally
        {
            foreach (var file in written.Where(file => File.Exists(file.Temporary)))
                File.Delete(file.Temporary);
        }
    }

    private static string TargetOf(string path) =>
        Directory.Exists(path) ? throw new IOException("it is a folder")
        : new FileInfo(path).LinkTarget is null ? path
        : File.ResolveLinkTarget(path, returnFinalTarget: true)!.FullName;

    private static void Write(StoredNode put, string temporary, string path)
    {
        using var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0);
        if (!OperatingSystem.IsWindows() && File.Exists(path))
            File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(path));

        var serializer = Serializer.Create(file, put.Parameters);
        serializer.Append(put.Node);
        serializer.Complete();
        file.Flush(flushToDisk: true);
    }
}

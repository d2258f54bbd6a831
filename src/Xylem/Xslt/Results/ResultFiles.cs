using Xylem.Functions;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;
using Xylem.Updates;

namespace Xylem.Xslt;

/// <summary>Writes secondary results as files. None takes its place before the transformation has succeeded.</summary>
internal sealed class ResultFiles(ResourceAccess access) : IDisposable
{
    private readonly FileBatch batch = new(Disk.Real);

    // A result is held until it is complete, so that one whose error is caught leaves nothing.
    public (SequenceSink, Action) Open(string uri, SerializationParameters parameters)
    {
        var path = PathOf(uri);
        var bytes = new MemoryStream();
        var serializer = new ResultSerializer(parameters, chosen => Serializer.Create(bytes, chosen));
        return (serializer, Complete);

        void Complete()
        {
            serializer.Complete();
            Attempt(() => path, () => Stage(path, bytes));
        }
    }

    public void Commit() => Attempt(() => batch.Current, batch.Commit);

    public void Dispose() => batch.Dispose();

    private static void Attempt(Func<string> path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or UnsavableException)
        {
            throw ErrorCode.FOUP0002.Error($"cannot write {path()}: {error.Message.TrimEnd('.')}");
        }
    }

    private string PathOf(string uri)
    {
        var path = PutFunction.WritablePath(uri, access);
        return access.Guard?.Refusal(path) is { } refusal
            ? throw ErrorCode.FOUP0002.Error($"cannot write {path}: {refusal}")
            : path;
    }

    private void Stage(string path, MemoryStream bytes)
    {
        var target = FileBatch.Resolve(path);
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        using (var existing = FileBatch.OpenExisting(target))
        {
            if (existing is not null && FileBatch.IsSpecial(existing, target))
                throw new IOException("it is not a regular file");
        }

        using var file = batch.Create(target, target);
        bytes.WriteTo(file);
    }
}

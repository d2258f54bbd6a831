using Xylem.Cli.Terminals;
using Xylem.Updates;

namespace Xylem.Cli.Output;

/// <summary>
/// The file of -o. It is written under another name, and takes the place of the old one only when it is committed.
/// A link is followed and stays a link. A device or a pipe is written directly.
/// </summary>
internal sealed class OutputFile(string path) : ForwardStream
{
    private readonly FileBatch batch = new(Disk.Real);
    private Interruption? interruption;
    private FileStream? stream;
    private bool isDirect;

    public void Open() => Guarded(() =>
    {
        var existing = FileBatch.OpenExisting(path);
        var target = FileBatch.Resolve(path);
        if (existing is not null && FileBatch.IsSpecial(existing, target))
        {
            (stream, isDirect) = (existing, true);
            return;
        }

        existing?.Dispose();
        interruption = new Interruption(batch.Dispose);
        stream = batch.Create(target, model: target);
    });

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            stream!.Write(buffer);
        }
        catch (Exception error) when (OutputException.IsCause(error))
        {
            throw new OutputException(path, error);
        }
    }

    public void Commit() => Guarded(() =>
    {
        stream!.Flush(flushToDisk: !isDirect);
        stream.Dispose();
        batch.Commit();
    });

    protected override void Dispose(bool disposing)
    {
        batch.Dispose();
        stream?.Dispose();
        interruption?.Dispose();
        base.Dispose(disposing);
    }

    private void Guarded(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (OutputException.IsCause(error))
        {
            throw new OutputException(path, error);
        }
    }
}

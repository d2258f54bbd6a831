using System.Runtime.InteropServices;
using Xylem.Cli.Terminals;

namespace Xylem.Cli.Output;

/// <summary>
/// The file of -o. It is written under another name, and takes the place of the old one only when it is committed.
/// A link is followed and stays a link. A device or a pipe is written directly.
/// </summary>
internal sealed class OutputFile(string path) : ForwardStream
{
    private static readonly PosixSignal[] Endings =
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    private readonly Lock gate = new();
    private readonly List<PosixSignalRegistration> signals = [];
    private FileStream? stream;
    private string? temporary;
    private string target = "";
    private bool isAbandoned;

    public void Open() => Guarded(() =>
    {
        var existing = OpenExisting();
        target = FinalTarget();
        if (existing is not null && (!existing.CanSeek || IsDevice(target)))
        {
            stream = existing;
            return;
        }

        existing?.Dispose();
        foreach (var signal in Endings)
            signals.Add(PosixSignalRegistration.Create(signal, _ => Abandon()));
        CreateTemporary(hasPredecessor: existing is not null);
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
        stream!.Flush(flushToDisk: temporary is not null);
        stream.Dispose();
        lock (gate)
        {
            ThrowIfAbandoned();
            if (temporary is not null)
                File.Move(temporary, target, overwrite: true);
            temporary = null;
        }
    });

    protected override void Dispose(bool disposing)
    {
        Abandon();
        stream?.Dispose();
        foreach (var signal in signals)
            signal.Dispose();
        base.Dispose(disposing);
    }

    private static bool IsDevice(string fullPath) => Path.GetDirectoryName(fullPath) == "/dev";

    // Opening it also refuses a file that is read-only, which a rename would replace.
    private FileStream? OpenExisting()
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

    private string FinalTarget()
    {
        var file = new FileInfo(Path.GetFullPath(path));
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private void CreateTemporary(bool hasPredecessor)
    {
        var name = Path.Join(Path.GetDirectoryName(target), $".xylem-{Path.GetRandomFileName()}");
        lock (gate)
        {
            ThrowIfAbandoned();
            stream = new FileStream(name, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            temporary = name;
            if (hasPredecessor && !OperatingSystem.IsWindows())
                File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
        }
    }

    private void ThrowIfAbandoned()
    {
        if (isAbandoned)
            throw new IOException("the run was interrupted");
    }

    private void Abandon()
    {
        lock (gate)
        {
            isAbandoned = true;
            try
            {
                if (temporary is not null)
                    File.Delete(temporary);
            }
            catch (Exception error) when (OutputException.IsCause(error))
            {
                // The folder is gone or locked. What led here is the error to report.
            }
        }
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

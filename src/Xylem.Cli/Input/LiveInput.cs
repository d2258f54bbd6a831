using Xylem.Cli.Terminals;

namespace Xylem.Cli.Input;

/// <summary>Input that may keep its reader waiting, so the results so far are passed on before each read.</summary>
/// <param name="source">The input.</param>
/// <param name="flush">Passes the results on.</param>
/// <param name="follows">True to wait at the end of a file for it to grow.</param>
/// <param name="cancellation">Ends the waiting.</param>
internal sealed class LiveInput(Stream source, Action flush, bool follows, CancellationToken cancellation)
    : ForwardStream
{
    // Notifications of changes do not come from every file system, so a file is polled.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    public override bool CanRead => true;

    public override bool CanWrite => false;

    public override int Read(Span<byte> buffer)
    {
        flush();
        int read;
        while ((read = source.Read(buffer)) == 0 && follows && source.CanSeek && !buffer.IsEmpty)
        {
            if (source.Length < source.Position)
                throw new IOException("it has been truncated");
            cancellation.WaitHandle.WaitOne(Pause);
            cancellation.ThrowIfCancellationRequested();
        }

        return read;
    }

    public override void Write(ReadOnlySpan<byte> buffer) => throw new NotSupportedException();
}

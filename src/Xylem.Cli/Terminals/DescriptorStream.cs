using System.Runtime.InteropServices;

namespace Xylem.Cli.Terminals;

/// <summary>
/// A standard stream on Unix. The streams of <see cref="Console"/> set up the terminal first and hide a closed pipe,
/// and a <see cref="FileStream"/> keeps its own position, so it overwrites what others write to the same file.
/// </summary>
internal sealed unsafe class DescriptorStream(int descriptor) : ForwardStream
{
    /// <summary>EPIPE, which is also the HResult that the base library gives its exception.</summary>
    public const int BrokenPipe = 32;

    private const int Interrupted = 4;

    public override bool CanRead => descriptor == 0;

    public override bool CanWrite => descriptor != 0;

    public bool IsTerminal => isatty(descriptor) == 1;

    public bool HasPosition => lseek(descriptor, 0, (int)SeekOrigin.Current) >= 0;

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public override int Read(Span<byte> buffer)
    {
        fixed (byte* start = buffer)
        {
            nint count;
            while ((count = read(descriptor, start, buffer.Length)) < 0)
                WaitOrThrow(Marshal.GetLastSystemError());
            return (int)count;
        }
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        fixed (byte* start = buffer)
        {
            for (nint done = 0; done < buffer.Length;)
            {
                var count = write(descriptor, start + done, buffer.Length - done);
                if (count < 0)
                    WaitOrThrow(Marshal.GetLastSystemError());
                else
                    done += count;
            }
        }
    }

    // Another program may have made the shared descriptor non-blocking.
    private static void WaitOrThrow(int error)
    {
        if (error == WouldBlock)
            Thread.Sleep(1);
        else if (error != Interrupted)
            throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
    }

    [DllImport("libc"), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint read(int descriptor, byte* buffer, nint count);

    [DllImport("libc"), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint write(int descriptor, byte* buffer, nint count);

    [DllImport("libc"), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern nint lseek(int descriptor, nint offset, int origin);

    [DllImport("libc"), DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static extern int isatty(int descriptor);
}

using Xylem.Cli.Terminals;

namespace Xylem.Cli.Output;

/// <summary>The result cannot be written. The engine would take an IOException for a failed read.</summary>
internal sealed class OutputException(string target, Exception cause)
    : Exception($"cannot write {target}: {Describe(target, cause)}", cause)
{
    public bool IsClosedPipe => InnerException is IOException { HResult: DescriptorStream.BrokenPipe };

    public static bool IsCause(Exception error) => error is IOException or UnauthorizedAccessException;

    private static string Describe(string target, Exception cause) => cause switch
    {
        DirectoryNotFoundException or FileNotFoundException => "there is no such folder",
        UnauthorizedAccessException => Directory.Exists(target) ? "it is a folder" : "permission is denied",
        _ => cause.Message.TrimEnd('.'),
    };
}

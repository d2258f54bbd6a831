using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Xylem.Cli.Serving;

/// <summary>
/// Runs the server as a child, since only it needs ASP.NET Core. The child stops when its standard input ends, which
/// the system sees to however this process ends.
/// </summary>
internal static class ServerProcess
{
    // The status with which the dotnet host says that a framework is missing; Unix keeps its low byte.
    private const int MissingFramework = unchecked((int)0x80008096);

    public static ExitStatus Run(string[] arguments)
    {
        using var server = Start(arguments);
        var input = server.StandardInput;
        var isStopping = false;
        using var interruption = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        server.WaitForExit();
        return server.ExitCode switch
        {
            0 => ExitStatus.Success,
            1 => ExitStatus.Failure,
            MissingFramework or (MissingFramework & 0xFF) =>
                throw new IOException("serve needs the ASP.NET Core 10 runtime, which is not installed"),
            _ when Volatile.Read(ref isStopping) => ExitStatus.Success,
            var status => throw new IOException($"the server ended with the status {status}"),
        };

        // A second signal does not wait for the requests that are under way.
        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            if (Interlocked.Exchange(ref isStopping, true))
                server.Kill();
            else
                input.Close();
        }
    }

    private static Process Start(string[] arguments)
    {
        var program = Path.Combine(AppContext.BaseDirectory, "Xylem.Server.dll");
        if (!RuntimeFeature.IsDynamicCodeSupported || !File.Exists(program))
            throw new IOException("this build of xylem has no server; the .NET tool Xylem.Cli has one");

        try
        {
            var start = new ProcessStartInfo(Host(), [program, .. arguments]) { RedirectStandardInput = true };
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new IOException($"cannot start the server: {error.Message}", error);
        }
    }

    /// <summary>The host of the runtime that this process uses, which need not be on the PATH.</summary>
    private static string Host()
    {
        var name = OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet";
        var host = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", name));
        return File.Exists(host) ? host : name;
    }
}

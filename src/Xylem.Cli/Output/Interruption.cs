using System.Runtime.InteropServices;

namespace Xylem.Cli.Output;

/// <summary>Clears up when a signal is about to end the process.</summary>
internal sealed class Interruption(Action clearUp) : IDisposable
{
    private readonly PosixSignalRegistration[] signals = Array.ConvertAll(
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT],
        signal => PosixSignalRegistration.Create(signal, _ => clearUp()));

    public void Dispose()
    {
        foreach (var signal in signals)
            signal.Dispose();
    }
}

using System.Runtime.CompilerServices;
using Xylem.Cli;
using Xylem.Cli.Terminals;

// It lets calls to the C library be precompiled.
[assembly: DisableRuntimeMarshalling]

return (int)XylemCommand.Run(args, OperatingSystem.IsWindows() ? new ConsoleTerminal() : new UnixTerminal());

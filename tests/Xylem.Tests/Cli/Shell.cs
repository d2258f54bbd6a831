using System.Diagnostics;
using System.Text;

namespace Xylem.Tests.Cli;

/// <summary>Runs a script in bash, where <c>xylem</c> starts the built command as a process.</summary>
internal static class Shell
{
    public static string RepositoryRoot { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static Outcome Run(string script, string folder)
    {
        const string Prelude = """xylem() { "$XYLEM_HOST" "$XYLEM_DLL" "$@"; }""";
        var start = new ProcessStartInfo("bash", ["-c", $"{Prelude}\n{script}"])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment =
            {
                ["XYLEM_HOST"] = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
                ["XYLEM_DLL"] = Path.Combine(AppContext.BaseDirectory, "Xylem.Cli.dll"),
            },
        };
        using var process = Process.Start(start);
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Xylem.slnx")) ? folder.FullName : FindRoot(folder.Parent);
}

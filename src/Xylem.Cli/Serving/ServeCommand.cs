using Xylem.Cli.Arguments;
using Xylem.Cli.Messages;
using Xylem.Cli.Terminals;

namespace Xylem.Cli.Serving;

/// <summary><c>xylem serve FOLDER</c>: checks the arguments, and then runs the server.</summary>
internal static class ServeCommand
{
    public static ExitStatus Run(string[] arguments, Terminal terminal, Reporter reporter)
    {
        var (options, operands) = new ArgumentReader(arguments, ServeFlags.All).Scan();
        if (options.ShowsHelp)
        {
            terminal.Print(Help.ServeText(ServeFlags.All));
            return ExitStatus.Success;
        }

        if (operands is not [{ Length: > 0 } folder])
            throw new UsageException("one folder must be given; the usage is: xylem serve [options] FOLDER");
        if (!Directory.Exists(folder))
        {
            var cause = File.Exists(folder) ? "it is a file, not a folder" : "there is no such folder";
            throw new IOException($"cannot serve {folder}: {cause}");
        }

        foreach (var url in options.Urls.Where(url => !url.IsLoopback))
            reporter.Warn($"other machines can reach {ListenAddress.Text(url)}, and it asks them for no password");
        var urls = options.Urls is [] ? [ListenAddress.Default] : options.Urls.Select(ListenAddress.Text).Distinct();
        var settings = options.ServerSettings.Select(pair => FormattableString.Invariant($"{pair.Key}={pair.Value}"));
        return ServerProcess.Run([folder, string.Join(';', urls), .. settings]);
    }
}

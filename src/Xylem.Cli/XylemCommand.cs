using Xylem.Cli.Arguments;
using Xylem.Cli.Messages;
using Xylem.Cli.Running;
using Xylem.Cli.Serving;
using Xylem.Cli.Terminals;
using Xylem.Cli.Transforming;

namespace Xylem.Cli;

/// <summary>The whole command, from its arguments to its exit status. It throws nothing.</summary>
internal static class XylemCommand
{
    public static ExitStatus Run(string[] arguments, Terminal terminal)
    {
        var reporter = new Reporter(terminal);
        try
        {
            if (arguments is ["serve", ..])
                return ServeCommand.Run(arguments[1..], terminal, reporter);

            if (arguments is ["xslt", ..])
                XsltCommand.Run(arguments[1..], terminal, reporter);
            else
                Run(new ArgumentReader(arguments, Flags.All).Read(), terminal, reporter);
        }
        catch (Exception error)
        {
            reporter.Report(error);
        }

        return reporter.Status;
    }

    private static void Run(Options options, Terminal terminal, Reporter reporter)
    {
        if (options.ShowsHelp)
            terminal.Print(Help.Text());
        else if (options.ShowsVersion)
            terminal.Print($"xylem {Help.Version}\n");
        else
            RunQuery(options, terminal, reporter);
    }

    private static void RunQuery(Options options, Terminal terminal, Reporter reporter)
    {
        using var supervisor = new Supervisor(options.Timeout, reporter.Progress);
        using var job = new Job(options, terminal, reporter, supervisor.Cancellation);
        supervisor.Run(job.Run);
    }
}

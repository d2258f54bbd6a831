using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Cli.Messages;
using Xylem.Cli.Running;
using Xylem.Cli.Terminals;

namespace Xylem.Cli.Transforming;

/// <summary><c>xylem xslt STYLESHEET [FILE]</c>: checks the arguments, and then runs the stylesheet.</summary>
internal static class XsltCommand
{
    private static readonly string[] SharedFlags =
    [
        "--externalVariable", "--namespace", "--input-format", "--input-encoding", "--csv-delimiter", "--dtdAwareness",
        "--validation", "--schemaFiles", "--catalog", "--outputFile", "--serializer", "--discardResult",
        "--allow-network", "--sandbox", "--timeout", "--max-document-depth", "--max-query-depth",
        "--max-entity-expansion", "--max-tail-calls", "--max-stack", "--compileOnly", "--explain", "--timing",
        "--repeat", "--no-optimize", "--backend", "--help", "-?",
    ];

    private static readonly Flag[] AllFlags =
    [
        new("--initial-template", "-it", "NAME", "Start with this named template", (o, a) => o.Template = a.Value()),
        new("--initial-mode", "-im", "NAME", "Apply templates in this mode", (o, a) => o.Mode = a.Value()),
        new("--package", null, "FILE", "Make a package known to xsl:use-package", (o, a) => o.Packages.Add(a.Path())),
        .. Array.FindAll(Flags.All, flag => SharedFlags.Contains(flag.Name)),
    ];

    public static void Run(string[] arguments, Terminal terminal, Reporter reporter)
    {
        var (options, operands) = new ArgumentReader(arguments, AllFlags).Scan();
        if (options.ShowsHelp)
        {
            terminal.Print(Help.XsltText(AllFlags));
            return;
        }

        options.Inputs.AddRange(operands.Skip(1).Select(InputSource.File));
        if (operands.Count == 0 || options.Inputs.Count > 1)
            throw new UsageException("the usage is: xylem xslt STYLESHEET [FILE] [options]");
        if (options is { Template: not null, Mode: not null })
            throw new UsageException("a transformation starts with a template or in a mode, not both");

        options.SetQuery(InputSource.File(operands[0]));
        options.Check();
        using var supervisor = new Supervisor(options.Timeout, reporter.Progress);
        using var job = new XsltJob(options, terminal, reporter, supervisor.Cancellation);
        supervisor.Run(job.Run);
    }
}

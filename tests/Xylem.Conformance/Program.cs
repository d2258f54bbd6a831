using Xylem.Binding;
using Xylem.Conformance.FullText;
using Xylem.Conformance.Qt3;
using Xylem.Conformance.Reporting;
using Xylem.Conformance.Running;
using Xylem.Conformance.Update;
using Xylem.Conformance.Xslt;

namespace Xylem.Conformance;

internal static class Program
{
    /// <summary>Gives 0 if the failures are just the known ones, 1 if not, and 2 if nothing could be run.</summary>
    public static int Run(IReadOnlyList<string> arguments, TextWriter output, TextWriter errors)
    {
        try
        {
            return Run(Options.Parse(arguments), output);
        }
        catch (UsageException exception)
        {
            errors.WriteLine($"error: {exception.Message}");
            return 2;
        }
    }

    private static int Main(string[] arguments) => Run(arguments, Console.Out, Console.Error);

    private static int Run(Options options, TextWriter output)
    {
        var cases = ReadSuite(options).Where(test => options.Selection.IncludesCase(test.Id.Name)).ToList();
        if (cases.Count == 0)
            throw new UsageException("no case of the suite is selected");

        var known = KnownFailures.Read(options.KnownFailuresFile, options.Selection);
        var results = Scheduler.Run(cases, options.Timeout);
        var report = new Report(results, known);
        report.Write(output, options.ShowsFailures);
        return report.IsAsExpected ? 0 : 1;
    }

    private static IEnumerable<TestCase> ReadSuite(Options options) => options.Suite switch
    {
        "fulltext" => FullTextSuite.Read(options),
        "qt3" => Qt3Suite.Read(options, Language.XQuery),
        "xpath" => Qt3Suite.Read(options, Language.XPath),
        "update" => UpdateSuite.Read(options),
        "xslt" => XsltSuite.Read(options),
        _ => throw new UsageException($"there is no suite '{options.Suite}'\n{Options.Usage}"),
    };
}

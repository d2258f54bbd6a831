using System.Globalization;
using System.Text.RegularExpressions;
using Xylem.Conformance.Running;

namespace Xylem.Conformance;

/// <summary>What the command line asks for.</summary>
internal sealed record Options(string Suite)
{
    public const string Usage = """
        usage: Xylem.Conformance qt3|xpath|fulltext|update|xslt [options]
          --suites FOLDER        the folder that holds the suites ($XYLEM_SUITES, then ../shared/suites)
          --sets REGEX           run only the test sets whose names match
          --cases REGEX          run only the cases whose names match
          --failures             print the query, the expected and the actual result of each failure
          --no-optimize          turn the optimizer's rewrites off
          --backend NAME         auto, interpreter or compiler (auto)
          --saved-plan           write the plan of each query as XML, and run what is read back
          --stream               project and stream each context document, in the smallest slices
          --timeout SECONDS      the time that one case may take (30)
          --known-failures FILE  the list to use in place of the checked-in one
        """;

    public string SuitesFolder { get; init; } =
        Environment.GetEnvironmentVariable("XYLEM_SUITES") is { Length: > 0 } folder ? folder : "../shared/suites";

    public string KnownFailuresFile { get; init; } =
        Path.Combine(AppContext.BaseDirectory, "KnownFailures", $"{Suite}.txt");

    public Selection Selection { get; init; } = new();

    public Engine Engine { get; init; } = new();

    public bool ShowsFailures { get; init; }

    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    public static Options Parse(IEnumerable<string> arguments)
    {
        var rest = new Queue<string>(arguments);
        if (!rest.TryDequeue(out var suite) || suite.StartsWith('-'))
            throw new UsageException($"the first argument must name a suite\n{Usage}");

        var options = new Options(suite);
        while (rest.TryDequeue(out var flag))
            options = options.With(flag, rest);
        return options;
    }

    private static Regex Pattern(string flag, string text)
    {
        try
        {
            return new Regex(text);
        }
        catch (RegexParseException exception)
        {
            throw new UsageException($"{flag} needs a regular expression: {exception.Message}");
        }
    }

    private static TimeSpan Seconds(string flag, string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var seconds) && seconds is > 0 and <= 86_400
            ? TimeSpan.FromSeconds(seconds)
            : throw new UsageException($"{flag} needs a number of seconds above 0 and up to 86400, not '{text}'");

    private static Backend BackendNamed(string flag, string name) => name switch
    {
        "auto" => Backend.Auto,
        "interpreter" => Backend.Interpreter,
        "compiler" => Backend.Compiler,
        _ => throw new UsageException($"{flag} needs auto, interpreter or compiler, not '{name}'"),
    };

    private Options With(string flag, Queue<string> rest)
    {
        return flag switch
        {
            "--suites" => this with { SuitesFolder = Value() },
            "--sets" => this with { Selection = Selection with { Sets = Pattern(flag, Value()) } },
            "--cases" => this with { Selection = Selection with { Cases = Pattern(flag, Value()) } },
            "--failures" => this with { ShowsFailures = true },
            "--no-optimize" => this with { Engine = Engine with { Optimizes = false } },
            "--backend" => this with { Engine = Engine with { Backend = BackendNamed(flag, Value()) } },
            "--saved-plan" => this with { Engine = Engine with { SavesPlans = true } },
            "--stream" => this with { Engine = Engine with { Streams = true } },
            "--timeout" => this with { Timeout = Seconds(flag, Value()) },
            "--known-failures" => this with { KnownFailuresFile = Value() },
            _ => throw new UsageException($"there is no option '{flag}'\n{Usage}"),
        };

        string Value() => rest.TryDequeue(out var value) && value.Length > 0
            ? value
            : throw new UsageException($"{flag} needs a value");
    }
}

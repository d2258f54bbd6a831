using Xylem.Binding;
using Xylem.Cli.Input;
using Xylem.Parsing;
using Xylem.Runtime;

namespace Xylem.Cli.Arguments;

/// <summary>What the command line asks for. No file has been read yet.</summary>
internal sealed class Options
{
    public bool ShowsHelp { get; set; }

    public bool ShowsVersion { get; set; }

    public InputSource? Query { get; private set; }

    /// <summary>The context items, with their wildcards not yet expanded.</summary>
    public List<InputSource> Inputs { get; } = [];

    public List<VariableBinding> Variables { get; } = [];

    public InputFormat? Format { get; set; }

    public System.Text.Encoding? Encoding { get; set; }

    public char? CsvDelimiter { get; set; }

    public CompileSettings Compiling { get; set; } = new();

    public ParseOptions Parsing { get; set; } = ParseOptions.Default;

    public ExecutionSettings Executing { get; set; } = ExecutionSettings.Default;

    /// <summary>The pairs of -c. They are read once the schemas, whose types they may name, are loaded.</summary>
    public List<Pair> Context { get; } = [];

    /// <summary>The pairs of -s. They are read once the prefixes are known.</summary>
    public List<Pair> Serialization { get; } = [];

    public List<string> SchemaFiles { get; } = [];

    public List<string> Catalogs { get; } = [];

    public ValidationMode Validation { get; set; }

    public StreamingMode Streaming { get; set; }

    public bool IsScripting { get; set; }

    public bool IsContinuous { get; set; }

    /// <summary>True for -str.</summary>
    public bool ReadsSequences { get; set; }

    public bool Follows { get; set; }

    /// <summary>The initial template of a stylesheet.</summary>
    public string? Template { get; set; }

    /// <summary>The initial mode of a stylesheet.</summary>
    public string? Mode { get; set; }

    public List<string> Packages { get; } = [];

    public bool AllowsNetwork { get; set; }

    public bool IsSandboxed { get; set; }

    /// <summary>Null for standard output.</summary>
    public string? OutputFile { get; set; }

    public bool DiscardsResult { get; set; }

    public bool CompilesOnly { get; set; }

    /// <summary>True for -p. A file that -f names may turn out to be a plan too.</summary>
    public bool IsQueryAPlan { get; set; }

    public bool Explains { get; set; }

    public string? SavedPlanFile { get; set; }

    public bool Profiles { get; set; }

    public bool PrintsStores { get; set; }

    public bool SavesUpdates { get; set; }

    public bool KeepsBackups { get; set; }

    public bool ShowsDiff { get; set; }

    public bool PrintsTiming { get; set; }

    public int Repetitions { get; set; } = 1;

    public TimeSpan? Timeout { get; set; }

    /// <summary>Where <c>xylem serve</c> listens.</summary>
    public List<Uri> Urls => field ??= [];

    /// <summary>Its other flags, by the names that the server knows them by.</summary>
    public Dictionary<string, long> ServerSettings => field ??= [];

    /// <summary>How many of the query, the inputs and the variables are to come from standard input.</summary>
    public int UsesOfStandardInput
    {
        get
        {
            var uses = Query?.Kind == SourceKind.StandardInput ? 1 : 0;
            foreach (var input in Inputs)
                uses += input.Kind == SourceKind.StandardInput ? 1 : 0;
            foreach (var variable in Variables)
                uses += variable.Source.Kind == SourceKind.StandardInput ? 1 : 0;
            return uses;
        }
    }

    /// <summary>Refuses options that contradict each other.</summary>
    public void Check()
    {
        if (UsesOfStandardInput > 1)
            throw new UsageException("standard input can be read only once");
        if (this is { IsSandboxed: true, AllowsNetwork: true })
            throw new UsageException("--sandbox denies the network, so it cannot go with --allow-network");
        if (Profiles && (Explains || CompilesOnly))
            throw new UsageException("--profile runs the query, so it cannot go with --explain or -k");
        if (this is { DiscardsResult: true, OutputFile: not null })
            throw new UsageException("-d discards the result, so it cannot go with -o");
    }

    public void SetQuery(InputSource query) =>
        Query = Query is null ? query : throw new UsageException("only one query can be given");
}

internal enum StreamingMode { Automatic, Required, Off }

internal enum ValidationMode { None, Strict, Lax }

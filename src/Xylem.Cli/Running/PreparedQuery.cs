using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Cli.Messages;
using Xylem.Model;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Streaming;

namespace Xylem.Cli.Running;

/// <summary>What the runs on all inputs share. Any thread may use it.</summary>
internal sealed class PreparedQuery(
    Executable executable, Strategy strategy, Options options, Setup setup, InputLoader loader, Reporter reporter)
{
    private readonly Lock gate = new();
    private readonly Sequence[] values = new Sequence[options.Variables.Count];
    private readonly bool[] isLoaded = new bool[options.Variables.Count];
    private readonly XylemException?[] failures = new XylemException?[options.Variables.Count];

    public Executable Executable => executable;

    public Strategy Strategy => strategy;

    public required SequenceInputs Streams { get; init; }

    public required UpdateHandler Updates { get; init; }

    public Options Options => options;

    public Setup Setup => setup;

    public InputLoader Loader => loader;

    public Reporter Reporter => reporter;

    public SerializationParameters Serialization { get; } =
        executable.Plan.Serialization.OverriddenBy(setup.Serialization);

    public NamespaceHint Hint => field ??= new NamespaceHint(executable.Plan);

    /// <summary>The value that the last -e for a variable gives it, which is loaded once; or null.</summary>
    public Sequence? Variable(QName name, SequenceType type)
    {
        var index = options.Variables.FindLastIndex(variable => variable.Matches(name, setup.Compiling.Namespaces));
        if (index < 0)
            return null;

        lock (gate)
        {
            if (!isLoaded[index])
                Load(index, type.ItemType);
            return failures[index] is { } failure ? throw failure : values[index];
        }
    }

    private void Load(int index, ItemType type)
    {
        var (name, source) = options.Variables[index];
        try
        {
            values[index] = loader.Load(source, type, isMainInput: source.Kind == SourceKind.StandardInput)
                ?? throw ErrorCode.FODC0002.Error($"standard input is empty, so ${name} has no value");
        }
        catch (XylemException error)
        {
            // Standard input cannot be read again for the next run.
            failures[index] = error;
        }

        isLoaded[index] = true;
    }
}

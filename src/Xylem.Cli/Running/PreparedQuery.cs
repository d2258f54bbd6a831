using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Cli.Messages;
using Xylem.Runtime;
using Xylem.Serialization;
using Xylem.Streaming;

namespace Xylem.Cli.Running;

/// <summary>What the runs on all inputs share. Any thread may use it.</summary>
internal sealed class PreparedQuery(
    Executable executable, Strategy strategy, Options options, Setup setup, InputLoader loader, Reporter reporter)
{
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

    public VariableValues Variables { get; } = new(options, setup, loader);
}

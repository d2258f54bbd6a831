using Xylem.Cli.Arguments;
using Xylem.Cli.Input;
using Xylem.Model;

namespace Xylem.Cli.Running;

/// <summary>The values of -e. Any thread may use it.</summary>
internal sealed class VariableValues(Options options, Setup setup, InputLoader loader)
{
    private readonly Lock gate = new();
    private readonly Sequence[] values = new Sequence[options.Variables.Count];
    private readonly bool[] isLoaded = new bool[options.Variables.Count];
    private readonly XylemException?[] failures = new XylemException?[options.Variables.Count];

    /// <summary>The value that the last -e for a variable gives it, which is loaded once; or null.</summary>
    public Sequence? Find(QName name, SequenceType type)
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

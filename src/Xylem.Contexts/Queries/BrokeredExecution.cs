using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Contexts;

/// <summary>Gives one execution the objects and the monitor of the flow that asked for it.</summary>
internal sealed class BrokeredExecution : IExecutionHost
{
    private readonly PreparedProgram program;
    private readonly ObjectReader objects;

    public BrokeredExecution(VariablesBroker broker, PreparedProgram program)
    {
        this.program = program;
        objects = new ObjectReader(broker);
        if (program.Sources is ProgramSources sources && sources.Complete() is var files)
            objects.Monitor?.Add(files);
        if (program.Executable.Plan.Body is Script or ApplyUpdates)
            objects.Monitor?.MarkUnmonitorable("a program with effects");
    }

    public IDependencyObserver? Observer => objects.Monitor;

    public Sequence? Variable(QName name) => ContextNames.NameIn(name.NamespaceUri) is { } context
        ? objects.Read(context, name.LocalName, $"${name}", HasDefault(name))
        : null;

    private bool HasDefault(QName name) =>
        program.ExternalVariables.Any(variable => variable.HasDefault && variable.Name == name);
}

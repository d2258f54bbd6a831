using Xylem.Binding;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.PlanFiles;
using Xylem.Runtime;
using Xylem.Streaming;

namespace Xylem.Conformance.Running;

/// <summary>The engine as a run has it set up: the one place where the query of a case is compiled.</summary>
internal sealed record Engine
{
    public bool Optimizes { get; init; } = true;

    public Backend Backend { get; init; }

    public bool SavesPlans { get; init; }

    public bool Streams { get; init; }

    /// <summary>Runs a query whose context item is a document that is parsed as the query needs it.</summary>
    public Sequence Stream(Executable executable, ExecutionSettings dynamics, Func<Projection?, Node> open)
    {
        var strategy = new StreamingPlanner(executable.Plan, copiesResults: true).Plan(mayStreamContext: true);
        Sequence document = open(strategy.OfContext);
        return QueryCompiler.Link(strategy.Plan, new CompileSettings { Backend = Backend }).Evaluate(
            strategy.Apply(dynamics) with
            {
                Variables = (name, type) => name is null ? document : dynamics.Variables?.Invoke(name, type),
            });
    }

    public Executable Compile(SourceText query, CompileSettings settings)
    {
        settings = settings with { Optimizes = Optimizes, Backend = Backend };
        var executable = QueryCompiler.Compile(query, settings);
        return SavesPlans ? SaveAndLoad(executable, settings) : executable;
    }

    private static Executable SaveAndLoad(Executable executable, CompileSettings settings)
    {
        using var file = new StringWriter();
        PlanFile.Write(executable.Plan, file);
        return QueryCompiler.Link(PlanFile.Read(file.ToString(), name: null, settings), settings);
    }
}

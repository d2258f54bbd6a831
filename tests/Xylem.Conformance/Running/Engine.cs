using Xylem.Binding;
using Xylem.PlanFiles;
using Xylem.Runtime;

namespace Xylem.Conformance.Running;

/// <summary>The engine as a run has it set up: the one place where the query of a case is compiled.</summary>
internal sealed record Engine
{
    public bool Optimizes { get; init; } = true;

    public Backend Backend { get; init; }

    public bool SavesPlans { get; init; }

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

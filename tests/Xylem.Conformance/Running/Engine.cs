using Xylem.Binding;
using Xylem.Runtime;

namespace Xylem.Conformance.Running;

/// <summary>The engine as a run has it set up: the one place where the query of a case is compiled.</summary>
internal sealed record Engine
{
    public bool Optimizes { get; init; } = true;

    public Backend Backend { get; init; }

    public Executable Compile(SourceText query, CompileSettings settings) =>
        QueryCompiler.Compile(query, settings with { Optimizes = Optimizes, Backend = Backend });
}

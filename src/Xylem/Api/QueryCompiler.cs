using Xylem.Binding;
using Xylem.Emit;
using Xylem.Optimizer;
using Xylem.Runtime;

namespace Xylem;

/// <summary>The pipeline from text to an executable.</summary>
internal static class QueryCompiler
{
    public static Executable Compile(SourceText source, CompileSettings settings)
    {
        var plan = Binder.Bind(source, settings);
        return new Executable(
            settings.Optimizes ? PlanOptimizer.Optimize(plan) : plan, tiering: IlCompiler.TieringFor(settings.Backend));
    }
}

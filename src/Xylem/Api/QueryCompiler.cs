using Xylem.Binding;
using Xylem.Emit;
using Xylem.Optimizer;
using Xylem.Plans;
using Xylem.Runtime;
using Xylem.Streaming;

namespace Xylem;

/// <summary>The pipeline from text to an executable.</summary>
internal static class QueryCompiler
{
    public static Executable Compile(SourceText source, CompileSettings settings) =>
        Link(Plan(source, settings), settings);

    public static QueryPlan Plan(SourceText source, CompileSettings settings)
    {
        if (source.Warning is { } warning)
            settings.Warn?.Invoke(warning);

        var plan = Binder.Bind(source, settings);
        return settings.Optimizes ? PlanOptimizer.Optimize(plan) : plan;
    }

    /// <summary>Makes a finished plan ready to run, on the back end that the settings ask for.</summary>
    public static Executable Link(QueryPlan plan, CompileSettings settings) =>
        new(Pipelines.ForEndless(plan), tiering: IlCompiler.TieringFor(settings.Backend)) { Plan = plan };
}

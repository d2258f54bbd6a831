using System.Runtime.CompilerServices;
using Xylem.Runtime;

namespace Xylem.Emit;

/// <summary>Compiles the hot spots of one executable to IL, each with the functions that it calls.</summary>
internal sealed class IlCompiler : ICompiler
{
    private readonly Dictionary<Routine, CompiledFunction?> functions = [];

    /// <summary>Null if the interpreter is to run alone.</summary>
    public static Tiering? TieringFor(Backend backend) =>
        RuntimeFeature.IsDynamicCodeSupported && backend != Backend.Interpreter
            ? new Tiering(backend == Backend.Compiler ? TieringPolicy.Eager : TieringPolicy.WhenHot, new IlCompiler())
            : null;

    public void Compile(HotSpot spot)
    {
        var source = spot.Routine.Source!;
        if (spot.Code is null && Coverage.Includes(spot.Plan, source) && PlanSurvey.IsCompilable(spot.Plan, source))
            new Batch(functions).Compile(spot);
    }
}

using System.Runtime.CompilerServices;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>Compiled code. It finds its free variables in the slots of the interpreter's frame.</summary>
internal delegate Sequence Code(Execution execution, Sequence[] slots);

/// <summary>What the code of a hot spot gives.</summary>
internal enum Product
{
    Value,

    /// <summary>The number of items, as an integer.</summary>
    Count,

    /// <summary>
    /// The operator that the leading conditions and bindings lead to, as an item's reference. The caller goes on with
    /// it in the interpreter, which can iterate and push.
    /// </summary>
    Choice,
}

/// <summary>A plan that may be run often: it counts its runs until it has code. All threads share it.</summary>
internal sealed class HotSpot(Tiering tiering, Routine routine, Plan plan, Product product, int threshold)
{
    private volatile Code? code;
    private int runsLeft = threshold;
    private int isRequested;

    public Routine Routine { get; } = routine;

    public Plan Plan { get; } = plan;

    public Product Product { get; } = product;

    public Code? Code
    {
        get => code;
        set => code = value;
    }

    /// <summary>Counts a run, and gives the code if it is ready.</summary>
    /// <remarks>Threads may lose each other's counts, which only delays the request.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Code? Enter() => code ?? (runsLeft > 0 && --runsLeft == 0 ? Request() : null);

    /// <summary>True for the first caller only, who must then have the plan compiled.</summary>
    public bool Claim() => Interlocked.Exchange(ref isRequested, 1) == 0;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Code? Request()
    {
        tiering.Compile([this]);
        return code;
    }
}

using System.Runtime.ExceptionServices;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>The hook by which a compiler plugs into the interpreter. It is used by one thread at a time.</summary>
internal interface ICompiler
{
    /// <summary>Gives a hot spot its code, unless it is better left to the interpreter.</summary>
    void Compile(HotSpot spot);
}

/// <summary>When plans are compiled.</summary>
/// <param name="Threshold">The number of runs that makes a plan hot.</param>
/// <param name="IsEager">Compiles every function and loop when preparing, whatever it has to gain.</param>
/// <param name="InBackground">The interpreter goes on while the compiler works.</param>
internal sealed record TieringPolicy(int Threshold, bool IsEager, bool InBackground)
{
    public static TieringPolicy Eager => new(Threshold: 1, IsEager: true, InBackground: false);

    // With no core to spare the query waits for the compiler, so it must have more to gain.
    public static TieringPolicy WhenHot => Environment.ProcessorCount > 1
        ? new(Threshold: 20_000, IsEager: false, InBackground: true)
        : new(Threshold: 200_000, IsEager: false, InBackground: false);
}

/// <summary>Watches the functions and loop bodies of one executable, and hands the hot ones to a compiler.</summary>
internal sealed class Tiering(TieringPolicy policy, ICompiler compiler)
{
    private const int CompilerStackBytes = 8 << 20;

    private readonly Lock gate = new();
    private List<HotSpot>? toPrepare = policy.IsEager ? [] : null;
    private Exception? failure;

    public HotSpot? WatchFunction(Routine function, Plan body) => policy.IsEager || function.Source!.Computations > 0
        ? Prepared(NewSpot(function, body, Product.Value))
        : null;

    /// <summary>
    /// Gives an operator that changes over to compiled code, or null if the plan has too little to gain.
    /// </summary>
    public TieredOperator? Watch(Routine routine, Plan plan, Operator built, bool computes)
    {
        if (!(computes || policy.IsEager) || plan is Constant or VariableReference or Step or ElementConstructor)
            return null;

        return new TieredOperator(
            plan,
            built,
            Prepared(NewSpot(routine, plan, Product.Value)),
            NewSpot(routine, plan, Product.Count),
            plan is If or Let ? NewSpot(routine, plan, Product.Choice) : null);
    }

    /// <summary>Is called once all the routines of the executable are linked.</summary>
    public void FinishPreparing()
    {
        if (toPrepare is { } spots)
            Compile(spots);
        toPrepare = null;
    }

    public void Compile(List<HotSpot> spots)
    {
        spots.RemoveAll(spot => !spot.Claim());
        if (spots.Count == 0)
            return;

        // Even a caller that waits uses another thread, since its own stack may be too low for the JIT compiler.
        var thread = new Thread(() => Work(spots), CompilerStackBytes) { IsBackground = true, Name = "Xylem compiler" };
        thread.UnsafeStart();
        if (policy.InBackground)
            return;

        thread.Join();
        if (policy.IsEager && failure is not null)
            ExceptionDispatchInfo.Throw(failure);
    }

    private HotSpot NewSpot(Routine routine, Plan plan, Product product) =>
        new(this, routine, plan, product, policy.Threshold);

    private HotSpot Prepared(HotSpot spot)
    {
        toPrepare?.Add(spot);
        return spot;
    }

    private void Work(List<HotSpot> spots)
    {
        lock (gate)
        {
            try
            {
                if (failure is null)
                    spots.ForEach(compiler.Compile);
            }
            catch (Exception exception)
            {
                // On this thread it would end the process, though the interpreter can run the query by itself.
                failure = exception;
            }
        }
    }
}

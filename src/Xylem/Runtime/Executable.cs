using Xylem.Model;
using Xylem.Plans;
using Xylem.Serialization;

namespace Xylem.Runtime;

/// <summary>A plan made ready to run, any number of times and on any number of threads.</summary>
internal sealed class Executable
{
    private readonly Linker linker;
    private readonly Routine main;

    public Executable(QueryPlan plan, Func<Plan, Operator, Operator>? wrap = null, Tiering? tiering = null)
    {
        Plan = plan;
        linker = new Linker(plan, wrap, tiering);
        main = linker.Link(plan.Body);
        tiering?.FinishPreparing();
    }

    /// <summary>The plan as it is saved, of which the one that runs may be a rewriting.</summary>
    public QueryPlan Plan { get; init; }

    /// <summary>Evaluates an expression that needs no variables, functions or host.</summary>
    public static Sequence Evaluate(Plan closed) =>
        new Executable(new QueryPlan([], [], closed, SerializationParameters.None)).Evaluate(ExecutionSettings.Default);

    public Sequence Evaluate(ExecutionSettings settings) => WithinMemory(() => main.Body.Evaluate(Start(settings)));

    /// <summary>Evaluates nothing until the first item is asked for.</summary>
    public ItemIterator Iterate(ExecutionSettings settings) => new Results(main.Body, Start(settings));

    public void Push(ExecutionSettings settings, SequenceSink sink) => WithinMemory(() =>
    {
        main.Body.Push(Start(settings), new Output(sink, settings.Cancellation));
        return Sequence.Empty;
    });

    private static Sequence WithinMemory(Func<Sequence> work)
    {
        try
        {
            return work();
        }
        catch (OutOfMemoryException)
        {
            throw OutOfMemory();
        }
    }

    private static XylemException OutOfMemory() =>
        ErrorCode.XPDY0130.Error("the query needs more memory than there is");

    private Frame Start(ExecutionSettings settings) => new(main.NewSlots(), new Execution(settings, linker));

    private sealed class Results(Operator body, Frame frame) : ItemIterator
    {
        private ItemIterator? items;

        public override Item Next()
        {
            try
            {
                frame.Execution.ThrowIfCancelled();
                return (items ??= body.Iterate(frame)).Next();
            }
            catch (OutOfMemoryException)
            {
                throw OutOfMemory();
            }
        }
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>A plan made ready to run, any number of times and on any number of threads.</summary>
internal sealed class Executable(QueryPlan plan)
{
    public QueryPlan Plan { get; } = plan;

    public Sequence Evaluate(ExecutionSettings settings) => throw new NotImplementedException();

    public ItemIterator Iterate(ExecutionSettings settings) => throw new NotImplementedException();

    public void Push(ExecutionSettings settings, SequenceSink sink) => throw new NotImplementedException();
}

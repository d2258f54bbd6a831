using Xylem.Parsing;

namespace Xylem.Contexts;

/// <summary>
/// The files that a program is prepared from. They count for the request that prepares it, even if it has an error,
/// and for each request that runs it.
/// </summary>
internal sealed class ProgramSources(VariablesBroker broker) : IDependencyObserver
{
    private readonly ResponseMonitor sources = new();
    private volatile bool isComplete;

    /// <summary>Ends the record: what a running program compiles is no part of its later runs.</summary>
    public ResponseMonitor Complete()
    {
        isComplete = true;
        return sources;
    }

    public void OnFile(string path) => Record(observer => observer.OnFile(path));

    public void OnCollection(string path) => Record(observer => observer.OnCollection(path));

    public void OnTimezone(TimeProvider clock, TimeSpan offset) =>
        Record(observer => observer.OnTimezone(clock, offset));

    public void OnUnmonitorable(string what) => Record(observer => observer.OnUnmonitorable(what));

    private void Record(Action<IDependencyObserver> tell)
    {
        if (isComplete)
            return;

        tell(sources);
        broker.Monitor?.Add(sources);
    }
}

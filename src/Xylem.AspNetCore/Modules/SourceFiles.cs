using Xylem.Contexts;
using Xylem.Parsing;

namespace Xylem.AspNetCore;

/// <summary>The files that a module is compiled from. What it loads while it runs is not among them.</summary>
internal sealed class SourceFiles : IDependencyObserver
{
    private readonly ResponseMonitor files = new();
    private volatile bool isComplete;

    public SourceFiles(string path) => files.AddFile(path);

    public bool HasChanged => files.HasChanged;

    public void Complete() => isComplete = true;

    public void OnFile(string path)
    {
        if (!isComplete)
            files.AddFile(path);
    }

    void IDependencyObserver.OnCollection(string path)
    {
    }

    void IDependencyObserver.OnTimezone(TimeProvider clock, TimeSpan offset)
    {
    }

    // An import from the network is fetched again only when a file changes.
    void IDependencyObserver.OnUnmonitorable(string what)
    {
    }
}

using Xylem.Model;
using Xylem.Parsing;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Streaming;

/// <summary>How a query reads its documents.</summary>
/// <param name="Plan">The plan to run.</param>
internal sealed record Strategy(QueryPlan Plan)
{
    /// <summary>The expression whose document streams, if one does.</summary>
    public Plan? Source { get; init; }

    public Projection? Streamed { get; init; }

    /// <summary>For the documents that do not stream; null if they are needed whole.</summary>
    public Projection? Loaded { get; init; }

    /// <summary>Why no document streams, if the query reads any.</summary>
    public Obstacle? Obstacle { get; init; }

    public bool ProjectsContext { get; init; }

    public Projection? OfContext => !ProjectsContext ? null : Source is GlobalReference ? Streamed : Loaded;

    public ExecutionSettings Apply(ExecutionSettings settings) =>
        Loaded is null ? settings : settings with { LoadedProjection = Loaded, StreamedProjection = Streamed };

    /// <summary>Raises the obstacle as an error, if there is one.</summary>
    public void Require()
    {
        if (Obstacle is { Culprit.Position: var place, Reason: var reason })
            throw ErrorCode.XPDY0130.Error($"the query cannot stream, because this expression {reason}", place);
    }

    /// <summary>Says what streams and what is built, or what prevents it.</summary>
    public IEnumerable<string> Explain()
    {
        if (Streamed is not null)
        {
            var name = Source is GlobalReference ? "the context item" : $"the document of {PlaceOf(Source!)}";
            yield return $"{name} streams";
            foreach (var path in Paths(Streamed, state => state.IsWhole, isOutermost: true))
                yield return $"one record at a time: {path}";
        }
        else if (Obstacle is not null)
        {
            yield return $"nothing streams, because {PlaceOf(Obstacle.Culprit)} {Obstacle.Reason}";
        }

        if (Loaded is null && Obstacle is not null)
            yield return "documents are built whole";
        foreach (var path in Paths(Streamed, IsBuilt).Concat(Paths(Loaded, IsBuilt)).Distinct())
            yield return path is { NeedsSubtree: true, Axis: not Axis.Attribute }
                ? $"built in full: {path}"
                : $"built: {path}";
    }

    private static bool IsBuilt(PathState state) => state.NeedsSubtree || (state.IsNeeded && state.Parent is not null);

    private static string PlaceOf(Plan plan) =>
        plan.Position.ToLocation() is { } place ? $"the expression at {place.Line}:{place.Column}" : "an expression";

    private static IEnumerable<PathState> Paths(
        Projection? projection, Func<PathState, bool> test, bool isOutermost = false)
    {
        Stack<PathState> waiting = new(projection?.Roots ?? []);
        while (waiting.TryPop(out var state))
        {
            if (test(state))
                yield return state;
            for (var i = state.NeedsSubtree || (isOutermost && test(state)) ? 0 : state.Steps.Count; i > 0; i--)
                waiting.Push(state.Steps[i - 1]);
        }
    }
}

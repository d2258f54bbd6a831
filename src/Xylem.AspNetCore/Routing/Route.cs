using Microsoft.Net.Http.Headers;

namespace Xylem.AspNetCore;

/// <summary>The requests that a module takes at a path, and how it answers them.</summary>
internal abstract class Route(PathTemplate path)
{
    private static long lastId;

    /// <summary>Differs between the versions of a module, and so keeps their cached responses apart.</summary>
    public long Id { get; } = Interlocked.Increment(ref lastId);

    public PathTemplate Path { get; } = path;

    /// <summary>In upper case; none means all. GET also takes HEAD.</summary>
    public IReadOnlyList<string> Methods { get; protected init; } = [];

    public IReadOnlyList<MediaTypeHeaderValue> Consumes { get; protected init; } = [];

    public IReadOnlyList<MediaTypeHeaderValue> Produces { get; protected init; } = [];

    /// <summary>The request headers on which a reply depends besides the URI, or null if none may be cached.</summary>
    public IReadOnlyList<string>? VariesBy { get; protected init; }

    /// <summary>True if it may call an updating function. Such requests to one folder take turns.</summary>
    public bool Updates { get; protected init; }

    /// <summary>Answers a request. What it throws is logged, and comes back to <see cref="Explain"/>.</summary>
    public abstract Reply Answer(ServiceRequest request);

    /// <summary>The reply for a failure, whose message is fit for a client to see.</summary>
    public virtual Reply Explain(HttpError error) => Reply.Of(error);

    /// <summary>The route's name in the log.</summary>
    public override string ToString() => Path.ToString();
}

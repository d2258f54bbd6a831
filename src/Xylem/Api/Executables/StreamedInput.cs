using Xylem.Model;
using Xylem.Parsing;

namespace Xylem;

/// <summary>A document that has not been read yet, and can be read only once.</summary>
/// <param name="open">Reads it through a projection, or whole for null.</param>
/// <param name="mayProject">False if it is to be validated or located, which takes all of it.</param>
internal sealed class StreamedInput(Func<Projection?, CancellationToken, Node> open, bool mayProject)
{
    private int openings;

    public bool MayProject => mayProject;

    public Node Open(Projection? projection, CancellationToken cancellation) => Interlocked.Increment(ref openings) == 1
        ? open(mayProject ? projection : null, cancellation)
        : throw new InvalidOperationException("The result of ExecuteStreaming can be read only once.");
}

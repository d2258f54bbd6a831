using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>
/// Gives an object in which to keep things, once some dependencies have had the same values a few times in a row. Each
/// such run has an object of its own, so a recursive call for other values cannot disturb one that is being filled.
/// </summary>
internal sealed class Recollection<T>
    where T : class, new()
{
    private const int Trials = 3;
    private const int MostComparedNodes = 32;

    private Sequence[]? known;
    private int repeats;
    private T? kept;
    private bool hasFailed;

    /// <summary>Null while it is not yet worth keeping anything.</summary>
    public T? Recall(Operator[] dependencies, Frame frame)
    {
        if (hasFailed)
            return null;

        known ??= new Sequence[dependencies.Length];
        for (var i = 0; i < known.Length; i++)
        {
            // The query itself may never take this path, and exceptions are too slow to try it again.
            if (dependencies[i].TryEvaluate(frame) is not { } value)
            {
                hasFailed = true;
                return null;
            }

            if (!AreSame(value, known[i]))
                (known[i], repeats, kept) = (value, 0, null);
        }

        return kept ??= repeats++ == Trials ? new T() : null;
    }

    // The ancestors of a node are a new sequence each time.
    private static bool AreSame(Sequence value, Sequence other)
    {
        if (value.IsIdenticalTo(other))
            return true;
        if (!value.IsMany || value.Count != other.Count || value.Count > MostComparedNodes)
            return false;

        for (var i = 0; i < value.Count; i++)
        {
            if (!value[i].IsNode || !other[i].IsNode || value[i].AsNode != other[i].AsNode)
                return false;
        }

        return true;
    }
}

/// <summary>A value that is sought once, and may turn out not to be available.</summary>
internal sealed class KeptValue
{
    private bool isSought;
    private Sequence? value;

    public Sequence? Of(Operator source, Frame frame)
    {
        if (!isSought)
        {
            isSought = true;
            value = source.TryEvaluate(frame);
        }

        return value;
    }
}

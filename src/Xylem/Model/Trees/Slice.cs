namespace Xylem.Model;

/// <summary>
/// Says where a tree stands in a document that is read a piece at a time. Such a tree starts with copies of the nodes
/// that were open when the one before was cut, with their attributes, and goes on with new nodes.
/// </summary>
/// <param name="firstOrdinal">The ordinal of the document's first slice, by which all sort among other trees.</param>
/// <param name="continued">The indexes of the copies, from the document node down.</param>
/// <param name="firstNew">The index of the first node that no earlier slice has.</param>
internal sealed class Slice(long firstOrdinal, int[] continued, int firstNew)
{
    private Continuation?[]? continuations;

    public long FirstOrdinal { get; } = firstOrdinal;

    public int[] Continued { get; } = continued;

    public int FirstNew { get; } = firstNew;

    /// <summary>
    /// The indexes of the nodes whose content goes on in the next slice, from the document node down.
    /// </summary>
    public int[] Open { get; set; } = [];

    /// <summary>The depth of a node whose content goes on, or a negative number.</summary>
    public int DepthIfOpen(int index) => Array.BinarySearch(Open, index);

    /// <summary>Leaves the rest of an open node for the one expression that reads it.</summary>
    public void Offer(int depth, Continuation rest) => (continuations ??= new Continuation[Open.Length])[depth] = rest;

    public Continuation Take(int depth)
    {
        var rest = continuations?[depth] ?? throw new InvalidOperationException("A streamed node was read twice.");
        continuations[depth] = null;
        return rest;
    }
}

/// <summary>The further parts of a node that a slice has cut.</summary>
internal abstract class Continuation
{
    /// <summary>The node's copy in the next slice, or null once it has ended.</summary>
    public abstract Node? Next();
}

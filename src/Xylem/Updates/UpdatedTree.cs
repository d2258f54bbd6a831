using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Updates;

/// <summary>A tree as it was first loaded, what all updates so far have made of it, and which node is which.</summary>
internal sealed class UpdatedTree(Tree source, Tree result, NodeMap map)
{
    public Tree Source { get; } = source;

    public Tree Result { get; } = result;

    /// <summary>
    /// The node of the source that a node of the result is, though its name, value or children may have changed; -1 for
    /// a new node. Merged text is its first part.
    /// </summary>
    public int SourceIndexOf(int resultIndex) => map.SourceOf(resultIndex);

    /// <summary>The reverse of <see cref="SourceIndexOf"/>; -1 for a node that has left the tree.</summary>
    public int ResultIndexOf(int sourceIndex) => map.ResultOf(sourceIndex);

    public UpdatedTree Then(Tree next, NodeMap step) => new(Source, next, map.Then(step));
}

/// <summary>A node that fn:put is to store, after its updates, at an absolute URI.</summary>
internal sealed record StoredNode(Node Node, string Uri, SerializationParameters Parameters);

/// <summary>All that an execution has changed, in the order of the first change to each tree.</summary>
internal sealed record UpdateOutcome(IReadOnlyList<UpdatedTree> Trees, IReadOnlyList<StoredNode> Puts);

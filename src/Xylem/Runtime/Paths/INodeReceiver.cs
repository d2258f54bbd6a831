using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>Takes the nodes of a walk. As a struct, it is compiled into the walk's loops.</summary>
internal interface INodeReceiver
{
    /// <summary>Takes a node, and tells whether more are wanted.</summary>
    bool Receive(Tree tree, int index);

    /// <summary>Takes one node or more.</summary>
    bool Receive(Tree tree, ReadOnlySpan<int> indexes);
}

using System.Runtime.CompilerServices;
using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>What one execution has worked out about trees, for as long as each of them is in use.</summary>
/// <typeparam name="T">What is known of one tree for one key or accumulator.</typeparam>
internal sealed class TreeMemory<T>
    where T : class
{
    private readonly ConditionalWeakTable<Tree, Dictionary<(object Owner, int Root), T>> trees = [];
    private Tree? lastTree;
    private Dictionary<(object Owner, int Root), T> ofLastTree = [];

    public T? Find(object owner, Node root) => Of(root.Tree).GetValueOrDefault((owner, root.Index));

    public T Add(object owner, Node root, T value) => Of(root.Tree)[(owner, root.Index)] = value;

    public void Remove(object owner, Node root) => Of(root.Tree).Remove((owner, root.Index));

    private Dictionary<(object Owner, int Root), T> Of(Tree tree)
    {
        if (tree != lastTree)
            (lastTree, ofLastTree) = (tree, trees.GetOrCreateValue(tree));
        return ofLastTree;
    }
}

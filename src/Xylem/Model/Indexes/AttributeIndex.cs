using System.Numerics;
using System.Runtime.InteropServices;

namespace Xylem.Model;

/// <summary>
/// The elements of one name, or of any, by a hash of one attribute's value. Its charges are the elements that have
/// been tested one by one.
/// </summary>
internal sealed class AttributeIndex(Tree tree, int elementCode, int attributeCode)
    : DeferredIndex(tree.Nodes.Count / 8)
{
    private Postings elements;
    private int mask;

    public int ElementCode => elementCode;

    public static int Hash(ReadOnlySpan<byte> value)
    {
        var hash = new HashCode();
        hash.AddBytes(value);
        return hash.ToHashCode();
    }

    /// <summary>The elements in a range whose value has a hash, and perhaps a few others.</summary>
    public ArraySegment<int> Candidates(int hash, int start, int end) => elements.Between(hash & mask, start, end);

    protected override bool Build()
    {
        var entries = new List<(int Node, int Group)>();
        var end = tree.Nodes.Count;
        for (var index = 0; (index = tree.Nodes.Find(index, end, -1, attributeCode)) < end; index++)
        {
            if (tree.ParentOf(index) is >= 0 and var owner && NodeCode.Passes(tree.Nodes.Code(owner), elementCode))
                entries.Add((owner, Hash(tree.TextOf(index))));
        }

        mask = (int)BitOperations.RoundUpToPowerOf2((uint)entries.Count + 1) - 1;
        foreach (ref var entry in CollectionsMarshal.AsSpan(entries))
            entry.Group &= mask;
        elements = new Postings(entries, mask + 1);
        return true;
    }
}

using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>A node test for the codes of one tree: a masked comparison, then what that leaves open.</summary>
internal readonly struct NodeMatcher
{
    private readonly int mask;
    private readonly int code;
    private readonly NodeTest? rest;

    public NodeMatcher(Tree tree, NodeTest test)
    {
        if (test is KindTest { Name: { } name } named && tree.Names.Find(name) is not NameTable.Ambiguous and var id)
        {
            mask = ~NodeCode.AnyTypeFlag;
            code = id == NameTable.NotFound ? -1 : NodeCode.Of(named.Kind, id);
        }
        else if (test.NodeKind is { } kind)
        {
            mask = NodeCode.KindMask;
            code = (int)kind;
            rest = test is KindTest { LocalName: null, NamespaceUri: null } ? null : test;
        }
    }

    /// <summary>True if the tree does not have the name at all.</summary>
    public bool MatchesNothing => code < 0;

    /// <summary>The code, or the bare kind, if that alone decides the test.</summary>
    public int? ExactCode => mask != 0 && code >= 0 && rest is null ? code : null;

    /// <summary>True if an attribute can pass.</summary>
    public bool AdmitsAttributes => mask == 0 || NodeCode.Kind(code) == NodeKind.Attribute;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(Tree tree, int index, int nodeCode) =>
        (nodeCode & mask) == code && (rest is null || rest.Matches(new Node(tree, index)));

    /// <summary>The index of the first node in a range that passes, or the end of the range.</summary>
    public int Find(Tree tree, int start, int end)
    {
        while ((start = tree.Nodes.Find(start, end, mask, code)) < end && rest?.Matches(new Node(tree, start)) == false)
            start++;
        return start;
    }
}

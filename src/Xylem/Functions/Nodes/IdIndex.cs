using System.Runtime.InteropServices;
using Xylem.Model;

namespace Xylem.Functions;

/// <summary>The IDs and IDREFs of a tree that are NCNames, with the indexes of their nodes.</summary>
internal sealed class IdIndex
{
    public IdIndex(Tree tree)
    {
        for (var index = 0; index < tree.Nodes.Count; index++)
        {
            var node = new Node(tree, index);
            if (node.Annotation?.IsId == true || IsXmlId(node))
                AddId(node);
            if (node.Annotation?.IsIdRefs == true)
                AddReferences(node);
        }
    }

    /// <summary>The first element that is an ID or has it as an attribute.</summary>
    public Dictionary<string, int> Ids { get; } = [];

    /// <summary>The first element that has an ID as an attribute or as a child.</summary>
    public Dictionary<string, int> Owners { get; } = [];

    public Dictionary<string, List<int>> References { get; } = [];

    private static bool IsXmlId(Node node) => node.Kind == NodeKind.Attribute && node.Name!.Is(Namespaces.Xml, "id");

    private void AddId(Node node)
    {
        var id = XmlChars.Trim(node.StringValue);
        if (!XmlChars.IsNCName(id) || node.Parent is not { } parent)
            return;

        Ids.TryAdd(id, node.Kind == NodeKind.Attribute ? parent.Index : node.Index);
        if (parent.Kind == NodeKind.Element)
            Owners[id] = Math.Min(parent.Index, Owners.GetValueOrDefault(id, parent.Index));
    }

    private void AddReferences(Node node)
    {
        foreach (var id in XmlChars.Tokens(node.StringValue))
        {
            if (XmlChars.IsNCName(id))
                (CollectionsMarshal.GetValueRefOrAddDefault(References, id, out _) ??= []).Add(node.Index);
        }
    }
}

using System.Runtime.InteropServices;
using Xylem.Model;

namespace Xylem.Updates;

/// <summary>All that one pending update list does to one tree.</summary>
internal sealed class TreeEdits(Tree tree)
{
    private readonly Dictionary<int, NodeEdit> edits = [];

    public Tree Tree { get; } = tree;

    /// <summary>The nodes that have edits, in document order. The element of such an attribute is one too.</summary>
    public int[] Targets => field ??= SortTargets();

    /// <summary>Parts a list by tree, and makes the checks of upd:compatibilityCheck.</summary>
    public static List<TreeEdits> Of(ReadOnlySpan<UpdatePrimitive> primitives)
    {
        List<TreeEdits> all = [];
        Dictionary<Tree, TreeEdits> byTree = [];
        HashSet<string> uris = [];
        foreach (ref readonly var primitive in primitives)
        {
            if (primitive.Operand is StoredNode put)
            {
                if (!uris.Add(put.Uri))
                    throw ErrorCode.XUDY0031.Error($"two nodes are put at {put.Uri}", primitive.Position);
                continue;
            }

            if (!byTree.TryGetValue(primitive.Target.Tree, out var ofTree))
                all.Add(byTree[primitive.Target.Tree] = ofTree = new TreeEdits(primitive.Target.Tree));
            ofTree.Add(primitive);
        }

        return all;
    }

    public NodeEdit? Find(int index) => edits.TryGetValue(index, out var edit) ? edit : null;

    /// <summary>Raises XUDY0021 if an element, even one that is deleted, gets two attributes of one name.</summary>
    public void CheckAttributeNames()
    {
        HashSet<QName> names = [];
        foreach (var edit in edits.Values)
        {
            if (!edit.HasNewAttributeNames)
                continue;

            names = names.Count > 16 ? [] : names;
            names.Clear();
            foreach (var name in AttributeNamesAfter(edit))
            {
                if (!names.Add(name))
                    throw edit.Conflict(ErrorCode.XUDY0021, $"would have two attributes named {name}");
            }
        }
    }

    /// <summary>The nodes that upd:removeType reaches.</summary>
    public HashSet<int> FindUntyped()
    {
        HashSet<int> untyped = [];
        foreach (var (index, edit) in edits)
        {
            var isData = edit.Target.Kind <= NodeKind.Text;
            if ((isData && (edit.Name is not null || edit.Value is not null))
                || HasData(edit.Inserted(PrimitiveKind.InsertAttributes))
                || HasData(edit.Inserted(PrimitiveKind.InsertInto))
                || HasData(edit.Inserted(PrimitiveKind.InsertIntoAsFirst))
                || HasData(edit.Inserted(PrimitiveKind.InsertIntoAsLast)))
            {
                Climb(index);
            }
            else if ((isData && edit.IsRemoved) || HasData(edit.Replacement)
                || HasData(edit.Inserted(PrimitiveKind.InsertBefore))
                || HasData(edit.Inserted(PrimitiveKind.InsertAfter)))
            {
                Climb(Tree.ParentOf(index));
            }
        }

        return untyped;

        void Climb(int index)
        {
            while (index >= 0 && untyped.Add(index))
                index = Tree.ParentOf(index);
        }
    }

    private static bool HasData(IEnumerable<Node>? nodes) => nodes?.Any(node => node.Kind <= NodeKind.Text) == true;

    private IEnumerable<QName> AttributeNamesAfter(NodeEdit element) => element.Target.Attributes
        .SelectMany(attribute => Find(attribute.Index) switch
        {
            { Replacement: { } others } => others.Select(other => other.Name!),
            { IsDeleted: true } => [],
            var edit => [edit?.Name ?? attribute.Name!],
        })
        .Concat(element.Inserted(PrimitiveKind.InsertAttributes)?.Select(attribute => attribute.Name!) ?? []);

    private void Add(in UpdatePrimitive primitive)
    {
        var target = primitive.Target;
        var edit = EditOf(target, primitive.Position);
        edit.Add(primitive);
        if (target.Kind == NodeKind.Attribute && target.Parent is { } parent)
            AddAttributeNames(EditOf(parent, primitive.Position), primitive);
        else if (primitive.Kind == PrimitiveKind.InsertAttributes)
            AddAttributeNames(edit, primitive);
        else if (primitive.Operand is QName name && target.Kind == NodeKind.Element)
            edit.Bind(name);
    }

    private static void AddAttributeNames(NodeEdit element, in UpdatePrimitive primitive)
    {
        if (primitive.Operand is not (QName or Node[]))
            return;

        (element.HasNewAttributeNames, element.Position) = (true, primitive.Position);
        if (primitive.Operand is QName name)
            element.Bind(name);
        foreach (var attribute in primitive.Operand as Node[] ?? [])
            element.Bind(attribute.Name!);
    }

    private NodeEdit EditOf(Node node, SourcePosition position) =>
        CollectionsMarshal.GetValueRefOrAddDefault(edits, node.Index, out _) ??= new NodeEdit(node, position);

    private int[] SortTargets()
    {
        var targets = new int[edits.Count];
        edits.Keys.CopyTo(targets, 0);
        Array.Sort(targets);
        return targets;
    }
}

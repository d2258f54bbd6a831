using System.Runtime.CompilerServices;
using System.Text;

namespace Xylem.Model;

/// <summary>Builds one tree from events. It joins adjacent text and drops empty text.</summary>
internal sealed class TreeBuilder(long expectedNodes = 0, long expectedTextBytes = 0) : NodeSink
{
    private readonly Tree tree = new(expectedNodes, expectedTextBytes);
    private int parent = -1;

    // The node that further text would lengthen, or -1.
    private int openText = -1;
    private NamespaceScope lastScope = NamespaceScope.Empty;
    private int lastScopeNumber;
    private Dictionary<NamespaceScope, int>? scopeNumbers;

    public Tree Tree => tree;

    /// <summary>Makes a node that has neither parent nor children.</summary>
    public static Node Leaf(NodeKind kind, QName? name, string text, Annotation? annotation = null)
    {
        var utf8 = Encoding.UTF8.GetBytes(text);
        var builder = new TreeBuilder();
        builder.Annotate(builder.AddLeaf(kind, name, utf8), annotation);
        return builder.tree.Root;
    }

    public override void StartDocument() => parent = tree.Nodes.Add((int)NodeKind.Document, parent, 1, 0);

    public override void EndDocument() => EndElement();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        if (scope != lastScope)
            SwitchScope(scope);

        var code = NodeCode.Of(NodeKind.Element, tree.Names.Intern(name));
        var isAnyType = annotation is not null && ReferenceEquals(annotation, Annotation.AnyType);
        parent = tree.Nodes.Add(isAnyType ? code | NodeCode.AnyTypeFlag : code, parent, 1, lastScopeNumber);
        openText = -1;
        if (annotation is not null && !isAnyType)
            Annotate(parent, annotation);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
    {
        var index = AddLeaf(NodeKind.Attribute, name, value);
        if (annotation is not null)
            Annotate(index, annotation);
    }

    public override void EndElement()
    {
        ref var record = ref tree.Nodes.Record(parent);
        record.Extent = tree.Nodes.Count - parent;
        parent = record.Parent;
        openText = -1;
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        if (openText >= 0)
        {
            ref var record = ref tree.Nodes.Record(openText);
            record.Data = tree.Texts.Extend(record.Extent, text);
            record.Extent += text.Length;
        }
        else if (!text.IsEmpty)
        {
            openText = tree.Nodes.Add((int)NodeKind.Text, parent, text.Length, tree.Texts.Add(text));
        }
    }

    /// <summary>Makes further text a node of its own, as if a node that is left out stood between.</summary>
    public void EndText() => openText = -1;

    /// <summary>Ends all the open nodes, and gives their indexes from the root down.</summary>
    public int[] EndOpenNodes()
    {
        List<int> open = [];
        for (; parent >= 0; EndElement())
            open.Add(parent);
        open.Reverse();
        return [.. open];
    }

    public override void Comment(ReadOnlySpan<byte> text) => AddLeaf(NodeKind.Comment, null, text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        AddLeaf(NodeKind.ProcessingInstruction, target, text);

    public override void Locate(int line, int column)
    {
        var locations = tree.Locations ??= [];
        while (locations.Count <= tree.Nodes.Count)
            locations.Add(default);
        locations[tree.Nodes.Count] = (line, column);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddLeaf(NodeKind kind, QName? name, ReadOnlySpan<byte> text)
    {
        openText = -1;
        var code = NodeCode.Of(kind, name is null ? 0 : tree.Names.Intern(name));
        var address = (kind == NodeKind.Text ? ref tree.Texts : ref tree.Values).Add(text);
        return tree.Nodes.Add(code, parent, text.Length, address);
    }

    private void Annotate(int index, Annotation? annotation)
    {
        if (annotation is null)
            return;

        var annotations = tree.Annotations ??= [];
        while (annotations.Count < index)
            annotations.Add(null);
        annotations.Add(annotation);
    }

    private void SwitchScope(NamespaceScope scope)
    {
        var scopes = tree.Scopes ??= [NamespaceScope.Empty];
        lastScope = scope;

        // A small tree is not worth a dictionary.
        if (scopeNumbers is null && scopes.Count > 8)
            scopeNumbers = [];
        lastScopeNumber = scopeNumbers?.GetValueOrDefault(scope, -1) ?? scopes.IndexOf(scope);
        if (lastScopeNumber < 0)
        {
            lastScopeNumber = scopes.Count;
            scopes.Add(scope);
            scopeNumbers?.Add(scope, lastScopeNumber);
        }
    }
}

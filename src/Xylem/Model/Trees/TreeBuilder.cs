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

    /// <summary>A builder for a changed copy of a tree, with its numbers for names and scopes.</summary>
    public static TreeBuilder ForVersionOf(Tree source)
    {
        var builder = new TreeBuilder(source.Nodes.Count + 16L, source.Texts.Length + 64);
        var tree = builder.tree;
        (tree.BaseUri, tree.DocumentUri, tree.IsForest) = (source.BaseUri, source.DocumentUri, source.IsForest);
        tree.HasAnyType = source.HasAnyType;
        for (var id = 1; id < source.Names.Count; id++)
            tree.Names.Intern(source.Names[id]!);
        if (source.Scopes is { } scopes)
        {
            (tree.Scopes, builder.scopeNumbers) = ([.. scopes], []);
            for (var number = 0; number < scopes.Count; number++)
                builder.scopeNumbers[scopes[number]] = number;
        }

        return builder;
    }

    /// <summary>
    /// Copies whole siblings, the first of which is no text, from the tree that this is a version of.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopySiblings(Tree source, int start, int end)
    {
        var shift = tree.Nodes.Count - start;
        for (var index = start; index < end; index++)
        {
            var (code, record) = (source.Nodes.Code(index), source.Nodes.Record(index));
            var data = NodeCode.Kind(code) switch
            {
                <= NodeKind.Element => record.Data,
                NodeKind.Text => tree.Texts.Add(source.Texts.Get(record.Data, record.Extent)),
                _ => tree.Values.Add(source.Values.Get(record.Data, record.Extent)),
            };
            tree.Nodes.Add(code, record.Parent < start ? parent : record.Parent + shift, record.Extent, data);
        }

        for (var index = start; index < Math.Min(end, source.Annotations?.Count ?? 0); index++)
            Annotate(index + shift, source.Annotations![index]);
        for (var index = start; index < Math.Min(end, source.Locations?.Count ?? 0); index++)
            LocateNode(index + shift, source.Locations![index]);
        openText = source.KindOf(end - 1) == NodeKind.Text && source.ParentOf(end - 1) < start ? end - 1 + shift : -1;
    }

    /// <summary>Adds a node that has no children, even empty text.</summary>
    public void Leaf(NodeKind kind, QName? name, ReadOnlySpan<byte> text, Annotation? annotation) =>
        Annotate(AddLeaf(kind, name, text), annotation);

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
        if (isAnyType)
            tree.HasAnyType = true;
        else if (annotation is not null)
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

    public override void UnescapedText(ReadOnlySpan<byte> text)
    {
        var start = openText < 0 ? 0 : tree.Nodes.Record(openText).Extent;
        Text(text);
        if (!text.IsEmpty)
            (tree.Unescaped ??= new()).Add(openText, start, start + text.Length);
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

    public override void Locate(int line, int column) => LocateNode(tree.Nodes.Count, (line, column));

    private void LocateNode(int index, (int Line, int Column) location)
    {
        var locations = tree.Locations ??= [];
        while (locations.Count <= index)
            locations.Add(default);
        locations[index] = location;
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

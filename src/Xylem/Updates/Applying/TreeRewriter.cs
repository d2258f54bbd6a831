using System.Text;
using Xylem.Model;

namespace Xylem.Updates;

/// <summary>
/// Builds the next version of a tree, or of a subtree that has left it, in one pass and without recursion. It opens
/// only the nodes that have edits below them, and copies the runs of siblings between as they are.
/// </summary>
internal sealed class TreeRewriter
{
    private readonly TreeEdits edits;
    private readonly Tree source;
    private readonly int root;
    private readonly bool isWhole;
    private readonly bool inheritsNamespaces;
    private readonly IReadOnlySet<int>? untyped;
    private readonly TreeBuilder builder;
    private readonly NamespacePropagation namespaces = new();
    private readonly InsertedContent content;
    private readonly Stack<Parent> open = new();
    private Parent parent;
    private int nextTarget;

    /// <param name="edits">The edits.</param>
    /// <param name="root">0 for the whole tree, or a node that is to lose its parent.</param>
    /// <param name="inheritsNamespaces">True if new bindings are propagated.</param>
    /// <param name="untyped">The nodes that lose their types.</param>
    public TreeRewriter(TreeEdits edits, int root, bool inheritsNamespaces, IReadOnlySet<int>? untyped)
    {
        (this.edits, this.root, this.inheritsNamespaces, this.untyped) = (edits, root, inheritsNamespaces, untyped);
        (source, isWhole) = (edits.Tree, root == 0);
        builder = isWhole ? TreeBuilder.ForVersionOf(source) : new() { Tree = { BaseUri = source.BaseUri } };
        content = new(builder, namespaces);
        var end = isWhole ? source.Nodes.Count : source.EndOf(root);
        parent = new(end, null, NamespaceScope.Empty, NamespaceScope.Empty, IsUntyped: false);
        var found = Array.BinarySearch(edits.Targets, root);
        nextTarget = found >= 0 ? found : ~found;
    }

    public NodeMap Map { get; } = new();

    /// <summary>If given, receives each node that has lost its parent.</summary>
    public Queue<int>? Detached { get; init; }

    private int NextResult => builder.Tree.Nodes.Count;

    public Tree Rewrite(CancellationToken cancellation)
    {
        for (var index = root; index < parent.End || open.Count > 0;)
        {
            cancellation.ThrowIfCancellationRequested();
            if (index == parent.End)
                Close();
            else
                index = CopyUnchanged(index) is var end && end > index ? end : Visit(index);
        }

        return builder.Tree;
    }

    // Text is visited, since it may have to join the text before it.
    private int CopyUnchanged(int start)
    {
        if (!isWhole || parent.Propagated != NamespaceScope.Empty || source.KindOf(start) == NodeKind.Text)
            return start;

        var (end, limit) = (start, Math.Min(FirstTargetFrom(start), parent.End));
        while (end < limit && source.EndOf(end) <= limit)
            end = source.EndOf(end);
        if (end > start)
        {
            Map.Add(start, NextResult, end - start);
            builder.CopySiblings(source, start, end);
        }

        return end;
    }

    private int FirstTargetFrom(int index)
    {
        var targets = edits.Targets;
        while (nextTarget < targets.Length && targets[nextTarget] < index)
            nextTarget++;
        return nextTarget < targets.Length ? targets[nextTarget] : int.MaxValue;
    }

    // Gives the index at which the walk goes on.
    private int Visit(int index)
    {
        var edit = FirstTargetFrom(index) == index ? edits.Find(index) : null;
        Insert(edit?.Inserted(PrimitiveKind.InsertBefore));
        if (edit is { IsRemoved: true } && open.Count > 0)
        {
            Detached?.Enqueue(index);
            Insert(edit.Replacement);
        }
        else if (source.KindOf(index) <= NodeKind.Element)
        {
            return Open(index, edit);
        }
        else
        {
            WriteLeaf(index, edit);
        }

        Insert(edit?.Inserted(PrimitiveKind.InsertAfter));
        return source.EndOf(index);
    }

    private int Open(int index, NodeEdit? edit)
    {
        Locate(index);
        Map.Add(index, NextResult);
        open.Push(parent);
        parent = source.KindOf(index) == NodeKind.Element ? StartElement(index, edit) : StartDocument(index, edit);
        var child = index + 1;
        while (child < parent.End && source.KindOf(child) == NodeKind.Attribute)
            Visit(child++);
        Insert(edit?.Inserted(PrimitiveKind.InsertAttributes));
        if (edit?.Value is not { } text)
        {
            Insert(edit?.Inserted(PrimitiveKind.InsertIntoAsFirst));
            return child;
        }

        for (; Detached is not null && child < parent.End; child = source.EndOf(child))
            Detached.Enqueue(child);
        builder.Text(Encoding.UTF8.GetBytes(text));
        return parent.End;
    }

    private Parent StartDocument(int index, NodeEdit? edit)
    {
        builder.StartDocument();
        return new(source.EndOf(index), edit, NamespaceScope.Empty, NamespaceScope.Empty, IsUntyped: false);
    }

    private Parent StartElement(int index, NodeEdit? edit)
    {
        var (name, scope, added) = (edit?.Name ?? source.NameOf(index)!, source.ScopeOf(index), NamespaceScope.Empty);
        foreach (var (prefix, uri) in edit?.Bindings ?? [])
        {
            // Only prefixes are propagated, and not the default namespace.
            if (scope.Find(prefix) != uri)
                (scope, added) = (scope.Declare(prefix, uri), prefix.Length == 0 ? added : added.Declare(prefix, uri));
        }

        (scope, var propagated) = namespaces.Offer(parent.Propagated, scope, name);
        for (; inheritsNamespaces && added.Outer is not null; added = added.Outer)
            propagated = propagated.Declare(added.Prefix, added.Uri);

        var annotation = source.AnnotationOf(index);
        var isUntyped = annotation is null || annotation.Type == BuiltInTypes.Untyped;
        if (untyped?.Contains(index) == true)
            annotation = isUntyped ? null : Annotation.AnyType;
        builder.StartElement(name, scope, annotation);
        return new(source.EndOf(index), edit, scope, propagated, isUntyped);
    }

    private void Close()
    {
        var edit = parent.Edit;
        if (edit is { Value: null })
        {
            Insert(edit.Inserted(PrimitiveKind.InsertInto));
            Insert(edit.Inserted(PrimitiveKind.InsertIntoAsLast));
        }

        builder.EndElement();
        parent = open.Pop();
        Insert(edit?.Inserted(PrimitiveKind.InsertAfter));
    }

    private void WriteLeaf(int index, NodeEdit? edit)
    {
        var (kind, result) = (source.KindOf(index), NextResult);
        var text = edit?.Value is { } value ? Encoding.UTF8.GetBytes(value) : source.TextOf(index);
        Locate(index);
        if (kind == NodeKind.Text && open.Count > 0)
        {
            builder.Text(text);
        }
        else
        {
            var annotation = untyped?.Contains(index) == true ? null : source.AnnotationOf(index);
            builder.Leaf(kind, edit?.Name ?? source.NameOf(index), text, annotation);
        }

        if (NextResult > result)
            Map.Add(index, result);
        else
            Detached?.Enqueue(index);
    }

    // A detached root leaves its new siblings behind.
    private void Insert(IReadOnlyList<Node>? nodes)
    {
        if (nodes is not null && open.Count > 0)
            content.Write(nodes, inheritsNamespaces ? parent.Scope : NamespaceScope.Empty, parent.IsUntyped);
    }

    private void Locate(int index)
    {
        if (source.Locations is not null && new Node(source, index).Location is var (line, column))
            builder.Locate(line, column);
    }

    /// <summary>An open node, with its namespaces and the new bindings that it passes to its children.</summary>
    private sealed record Parent(
        int End, NodeEdit? Edit, NamespaceScope Scope, NamespaceScope Propagated, bool IsUntyped);
}

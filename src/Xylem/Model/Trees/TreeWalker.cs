namespace Xylem.Model;

/// <summary>Turns a subtree back into events, without recursion.</summary>
internal static class TreeWalker
{
    public static void Write(Tree tree, int root, NodeSink sink)
    {
        var outside = tree.ParentOf(root);
        var open = outside;
        for (int index = root, end = tree.EndOf(root); index < end; index++)
        {
            for (var parent = tree.ParentOf(index); open != parent; open = tree.ParentOf(open))
                Close(tree, open, sink);
            if (Open(tree, index, sink))
                open = index;
        }

        for (; open != outside; open = tree.ParentOf(open))
            Close(tree, open, sink);
    }

    // Tells whether the node has to be closed.
    private static bool Open(Tree tree, int index, NodeSink sink)
    {
        if (tree.Locations is not null && new Node(tree, index).Location is var (line, column))
            sink.Locate(line, column);

        switch (tree.KindOf(index))
        {
            case NodeKind.Element:
                sink.StartElement(tree.NameOf(index)!, tree.ScopeOf(index), tree.AnnotationOf(index));
                return true;
            case NodeKind.Text:
                if (tree.Unescaped is { } ranges)
                    ranges.Write(index, tree.TextOf(index), sink);
                else
                    sink.Text(tree.TextOf(index));
                return false;
            case NodeKind.Attribute:
                sink.Attribute(tree.NameOf(index)!, tree.TextOf(index), tree.AnnotationOf(index));
                return false;
            case NodeKind.Comment:
                sink.Comment(tree.TextOf(index));
                return false;
            case NodeKind.ProcessingInstruction:
                sink.ProcessingInstruction(tree.NameOf(index)!, tree.TextOf(index));
                return false;
            case NodeKind.Document:
                sink.StartDocument();
                return true;
            default:
                throw new ArgumentException("A namespace node has no event.", nameof(index));
        }
    }

    private static void Close(Tree tree, int index, NodeSink sink)
    {
        if (tree.KindOf(index) == NodeKind.Element)
            sink.EndElement();
        else
            sink.EndDocument();
    }
}

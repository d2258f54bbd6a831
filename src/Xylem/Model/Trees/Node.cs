using System.Text;

namespace Xylem.Model;

/// <summary>A node, with the accessors of the data model. Equality is node identity.</summary>
internal readonly record struct Node(Tree Tree, int Index)
{
    // The text of a larger subtree may take long to find, so its value is decoded once and not read in place.
    private const int SmallSubtree = 64;

    public NodeKind Kind => Tree.KindOf(Index);

    /// <summary>The name of an element or attribute, the target of an instruction, or a namespace's prefix.</summary>
    public QName? Name => Tree.NameOf(Index);

    public Node? Parent => Tree.ParentOf(Index) is >= 0 and var parent ? new Node(Tree, parent) : Tree.Owner;

    public Node Root => Tree.Owner?.Root ?? new(Tree, Tree.RootOf(Index));

    public IEnumerable<Node> Children => Along(Axis.Child);

    public IEnumerable<Node> Attributes => Along(Axis.Attribute);

    /// <summary>The in-scope namespaces of this element, or of the parent of another kind of node.</summary>
    public NamespaceScope Scope =>
        Kind == NodeKind.Element ? Tree.ScopeOf(Index) : Parent?.Scope ?? NamespaceScope.Empty;

    public Annotation? Annotation => Tree.AnnotationOf(Index);

    /// <summary>The type of an element or an attribute.</summary>
    public SchemaType? TypeAnnotation => Annotation?.Type ?? Kind switch
    {
        NodeKind.Element => BuiltInTypes.Untyped,
        NodeKind.Attribute => BuiltInTypes.UntypedAtomic,
        _ => null,
    };

    public bool IsNilled => Annotation?.IsNilled == true;

    /// <summary>Where the node starts in its source, if that was kept.</summary>
    public (int Line, int Column)? Location =>
        Index < Tree.Locations?.Count && Tree.Locations[Index] is { Line: > 0 } location ? location : null;

    public string StringValue => Encoding.UTF8.GetString(Utf8Value);

    public ReadOnlySpan<byte> Utf8Value => Tree.TextOf(Index);

    public Sequence TypedValue
    {
        get
        {
            if (Tree.Annotations is not null && Annotation is { } annotation)
                return annotation.TypedValueOf(this);
            return Kind >= NodeKind.Comment ? Item.String(StringValue)
                : Tree.EndOf(Index) - Index <= SmallSubtree ? new Item(Tree.TextTag, Index)
                : Item.Untyped(StringValue);
        }
    }

    /// <summary>The value of an attribute of this element, or null.</summary>
    public string? Attribute(string namespaceUri, string localName)
    {
        for (int index = Index + 1, end = Tree.ContentOf(Index); index < end; index++)
        {
            if (Tree.NameOf(index)!.Is(namespaceUri, localName))
                return new Node(Tree, index).StringValue;
        }

        return null;
    }

    /// <summary>The nodes on an axis, in the order of the axis. Hot code uses an <see cref="AxisCursor"/>.</summary>
    public IEnumerable<Node> Along(Axis axis, NodeTest? test = null)
    {
        var cursor = new AxisCursor(this, axis, test ?? ItemType.AnyNode);
        while (cursor.Next() is { IsPresent: true } item)
            yield return item.AsNode;
    }

    /// <summary>Sends the node and all below it to a sink. It is not a namespace node.</summary>
    public void WriteTo(NodeSink sink) => TreeWalker.Write(Tree, Index, sink);

    public override string ToString() => Describe.Item(this);
}

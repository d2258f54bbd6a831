using System.Text;

namespace Xylem.Model;

/// <summary>A node, with the accessors of the data model. Equality is node identity.</summary>
internal readonly record struct Node(Tree Tree, int Index)
{
    private static readonly KindTest TextTest = new(NodeKind.Text);

    public NodeKind Kind => Tree.KindOf(Index);

    /// <summary>The name of an element or attribute, the target of an instruction, or a namespace's prefix.</summary>
    public QName? Name => Tree.NameOf(Index);

    public Node? Parent => Tree.ParentOf(Index) is >= 0 and var parent ? new Node(Tree, parent) : Tree.Owner;

    public Node Root => (Tree.Owner?.Tree ?? Tree).Root;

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

    /// <summary>The string value. It is copied only if it is spread over several text nodes.</summary>
    public ReadOnlySpan<byte> Utf8Value => OnlyText() is >= 0 and var text ? Tree.TextOf(text) : JoinTexts();

    public Sequence TypedValue
    {
        get
        {
            if (Tree.Annotations is not null && Annotation is { } annotation)
                return annotation.TypedValueOf(this);
            if (Kind >= NodeKind.Comment)
                return Item.String(StringValue);
            return OnlyText() is >= 0 and var text ? new Item(Tree.TextTag, text) : Item.Untyped(StringValue);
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

    // The index of the one node that holds all of the string value, or -1.
    private int OnlyText()
    {
        if (Kind > NodeKind.Element)
            return Index;

        var last = Index + Tree.Nodes.Record(Index).Extent - 1;
        return Tree.KindOf(last) == NodeKind.Text && (last == Index + 1 || Tree.ContentOf(Index) == last) ? last : -1;
    }

    private ReadOnlySpan<byte> JoinTexts()
    {
        long length = 0;
        var start = new AxisCursor(this, Axis.Descendant, TextTest);
        for (var texts = start; texts.Next() is { IsPresent: true } text;)
            length += Tree.TextOf((int)text.Bits).Length;
        if (length > 1 << 30)
            throw ErrorCode.XPDY0130.Error($"the text of {this} is too long to hold as one string");

        var joined = length == 0 ? [] : GC.AllocateUninitializedArray<byte>((int)length);
        var rest = joined.AsSpan();
        for (var texts = start; texts.Next() is { IsPresent: true } text;)
        {
            var piece = Tree.TextOf((int)text.Bits);
            piece.CopyTo(rest);
            rest = rest[piece.Length..];
        }

        return joined;
    }
}

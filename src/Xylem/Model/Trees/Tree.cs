using System.Runtime.CompilerServices;

namespace Xylem.Model;

/// <summary>
/// The nodes under one root, as columns of integers in document order, with each element's attributes right after
/// it. A <see cref="TreeBuilder"/> fills it; after that it does not change, and any thread may read it.
/// </summary>
internal sealed class Tree(long expectedNodes, long expectedTextBytes) : ItemData(ItemKind.Node)
{
    private static long created;

    // Mutable structs, held in place so that reading a node follows as few references as possible.
    internal NodeColumns Nodes = new(expectedNodes);
    internal TextStore Texts = new(expectedTextBytes);

    // The text of all other kinds of node is kept apart, so that the text of an element is in one piece.
    internal TextStore Values = new(expectedTextBytes / 2);
    internal NameTable Names = new();

    private object[] attachments = [];

    /// <summary>Gives trees a stable order.</summary>
    public long Ordinal { get; } = Interlocked.Increment(ref created);

    public Node Root => new(this, 0);

    /// <summary>The base URI of the root, before any <c>xml:base</c> on it.</summary>
    public string? BaseUri { get; set; }

    public string? DocumentUri { get; set; }

    /// <summary>
    /// The URI of the external entity, for each node that is outermost in one; null if there is none.
    /// </summary>
    public Dictionary<int, string>? EntityUris { get; set; }

    /// <summary>Those of the document's DTD, by name; null if it has none.</summary>
    public Dictionary<string, UnparsedEntity>? UnparsedEntities { get; set; }

    /// <summary>The elements, as they are written, that the DTD allows elements but no text in; or null.</summary>
    public HashSet<string>? ElementOnlyNames { get; set; }

    /// <summary>The element that these nodes belong to, if they are its namespace nodes.</summary>
    public Node? Owner { get; init; }

    /// <summary>The scopes that elements refer to; 0 is the empty one.</summary>
    public List<NamespaceScope>? Scopes { get; set; }

    /// <summary>The annotation of each node, up to the last that has one; null in an untyped tree.</summary>
    public List<Annotation?>? Annotations { get; set; }

    /// <summary>Where each node starts in its source, if that was asked for.</summary>
    public List<(int Line, int Column)>? Locations { get; set; }

    /// <summary>Null unless the tree is one of several that a streamed document is cut into.</summary>
    public Slice? Slice { get; set; }

    /// <summary>Null for a tree that is too small or too short-lived to repay an index.</summary>
    public TreeIndexes? Indexes => field ??=
        Nodes.Count > TreeIndexes.FewestNodes && Slice is null && Owner is null && !IsForest ? new(this) : null;

    /// <summary>True if it holds several items of a stream, one after another, each without a parent.</summary>
    public bool IsForest { get; set; }

    /// <summary>True if an element may have <see cref="Annotation.AnyType"/>, which is not kept in a list.</summary>
    public bool HasAnyType { get; set; }

    public UnescapedRanges? Unescaped { get; set; }

    public NodeTextTag TextTag => field ??= new NodeTextTag(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NodeKind KindOf(int index) => NodeCode.Kind(Nodes.Code(index));

    public QName? NameOf(int index) => Names[NodeCode.Name(Nodes.Code(index))];

    /// <summary>The index of the parent, or -1.</summary>
    public int ParentOf(int index) => Nodes.Record(index).Parent;

    public int RootOf(int index)
    {
        if (!IsForest)
            return 0;
        while (ParentOf(index) is >= 0 and var parent)
            index = parent;
        return index;
    }

    /// <summary>The index of the first node after this one's subtree.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int EndOf(int index) => index + (KindOf(index) <= NodeKind.Element ? Nodes.Record(index).Extent : 1);

    /// <summary>The index of the first child, or the end of the subtree if there is none.</summary>
    public int ContentOf(int index)
    {
        var end = EndOf(index);
        do
        {
            index++;
        }
        while (index < end && KindOf(index) == NodeKind.Attribute);
        return index;
    }

    /// <summary>The string value of a node. It is copied only if it lies across chunks of the store.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> TextOf(int index)
    {
        ref var record = ref Nodes.Record(index);
        var kind = KindOf(index);
        return kind <= NodeKind.Element
            ? TextBetween(index + 1, index + record.Extent - 1)
            : (kind == NodeKind.Text ? ref Texts : ref Values).Get(record.Data, record.Extent);
    }

    public NamespaceScope ScopeOf(int element) => Scopes?[Nodes.Record(element).Data] ?? NamespaceScope.Empty;

    public Annotation? AnnotationOf(int index) =>
        Nodes.Code(index) < 0 ? Annotation.AnyType : index < Annotations?.Count ? Annotations[index] : null;

    /// <summary>Gives back the room that a tree which is just built, and may live long, has not used.</summary>
    public void Trim()
    {
        Nodes.Trim();
        Texts.Trim();
        Values.Trim();
    }

    /// <summary>Gives the tree's one object of a type, or null if it has none.</summary>
    public T? FindAttachment<T>()
        where T : class => (T?)Array.Find(attachments, static attachment => attachment is T);

    /// <summary>Gives the tree's one object of a type, such as an index, and creates it on first use.</summary>
    public T Attachment<T>(Func<Tree, T> create)
        where T : class
    {
        while (true)
        {
            var known = attachments;
            foreach (var attachment in known)
            {
                if (attachment is T found)
                    return found;
            }

            Interlocked.CompareExchange(ref attachments, [.. known, create(this)], known);
        }
    }

    private ReadOnlySpan<byte> TextBetween(int first, int last)
    {
        while (first <= last && KindOf(first) != NodeKind.Text)
            first++;
        while (first <= last && KindOf(last) != NodeKind.Text)
            last--;
        if (first > last)
            return [];

        var (start, end) = (Nodes.Record(first), Nodes.Record(last));
        return TextStore.AreInOneChunk(start.Data, end.Data)
            ? Texts.Get(start.Data, end.Data - start.Data + end.Extent)
            : JoinTexts(first, last);
    }

    private byte[] JoinTexts(int first, int last)
    {
        long length = 0;
        for (var index = first; index <= last; index++)
            length += KindOf(index) == NodeKind.Text ? Nodes.Record(index).Extent : 0;
        if (length > 1 << 30)
            throw ErrorCode.XPDY0130.Error("the text of the node is too long to hold as one string");

        var joined = GC.AllocateUninitializedArray<byte>((int)length);
        for (int index = first, used = 0; index <= last; index++)
        {
            var piece = KindOf(index) == NodeKind.Text ? TextOf(index) : [];
            piece.CopyTo(joined.AsSpan(used));
            used += piece.Length;
        }

        return joined;
    }
}

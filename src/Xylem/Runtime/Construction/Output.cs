using System.Text;
using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// Turns what operators push into well-formed events. Outside any node, items pass as they are. Inside one, it applies
/// the rules for the content of a constructor: atomic values become text, and nodes are copied.
/// </summary>
internal sealed class Output(SequenceSink sink, CancellationToken cancellation)
{
    private readonly StartTag tag = new();
    private Level[] levels = new Level[4];
    private int depth;
    private bool followsAtomicValue;
    private byte[] scratch = [];
    private ScopeCache scopes;
    private XsltCopier? copier;

    public SequenceSink Sink => sink;

    /// <summary>True if the outermost node is the document that normalizes a final result.</summary>
    public bool IsFinal { get; init; }

    public bool IsInsideNode => depth > 0;

    /// <summary>True if a new text node can be written as its text.</summary>
    public bool TakesText => depth > 0 || sink.TakesBareText;

    /// <summary>How many items have been appended, from which a profile tells how many an operator pushed.</summary>
    public long ItemCount { get; set; }

    private ref Level Current => ref levels[depth - 1];

    private NamespaceInheritance Inheritance => field ??= new();

    private bool IsXslt => Current.Modes.HasFlag(ConstructionModes.Xslt);

    public void Append(Sequence items, SourcePosition position)
    {
        try
        {
            Append(items);
            ItemCount += items.Count;
        }
        catch (XylemException error) when (error.Locate(position))
        {
            throw;
        }
    }

    /// <summary>Ends a run of atomic values, so that no space comes before the next.</summary>
    public void Separate() => followsAtomicValue = false;

    /// <summary>
    /// Starts a document. Inside another node only its children are written. The result is for its end.
    /// </summary>
    public ConstructionModes StartDocument(ConstructionModes modes, string? baseUri, Tree? original = null)
    {
        if (depth > 0)
        {
            var outer = Current.Modes;
            Current.Modes &= modes | ~ConstructionModes.PreserveTypes;
            Current.NestedDocuments++;
            Separate();
            return outer;
        }

        DescribeTree(baseUri, original);
        sink.StartDocument();
        Enter(new Level(modes, IsDocument: true));
        return modes;
    }

    public void EndDocument(ConstructionModes outer = default)
    {
        Separate();
        if (Current.NestedDocuments > 0)
        {
            Current.NestedDocuments--;
            Current.Modes = outer;
            return;
        }

        depth--;
        sink.EndDocument();
    }

    public void StartElement(
        QName name, NamespaceScope declared, ConstructionModes modes, string? baseUri, bool isNestedDirectly = false)
    {
        DescribeTree(baseUri, original: null);
        FlushTag();
        if (modes.HasFlag(ConstructionModes.Xslt))
            (modes, declared) = (Within(modes), declared.HasUndeclaration ? Inheritance.NodesOf(declared) : declared);
        var annotation = modes.HasFlag(ConstructionModes.PreserveTypes) ? Annotation.AnyType : null;
        var inherited = depth == 0 ? NamespaceScope.Empty : isNestedDirectly ? ScopeForNested() : Current.Inherited;
        tag.Open(name, inherited, declared, annotation);
        Enter(new Level(modes, IsDocument: false) { Name = name, Received = inherited });
    }

    public void EndElement()
    {
        FlushTag();
        depth--;
        Separate();
        sink.EndElement();
    }

    /// <summary>Adds an attribute to the open element, with the string value of an atomic value.</summary>
    public void Attribute(QName name, Item value) =>
        TagFor(NodeKind.Attribute).AddAttribute(name, Utf8(value), null, IsXslt);

    /// <summary>Adds the string value of an atomic value as text.</summary>
    public void Text(Item value) => Text(Utf8(value));

    /// <summary>Writes a deep copy of a node, by the rules of XSLT.</summary>
    /// <param name="node">The node.</param>
    /// <param name="modes">Whether the copy keeps types and namespaces.</param>
    /// <param name="baseUri">The base URI of the copy, if it is not inside another node.</param>
    public void Copy(Node node, ConstructionModes modes, string? baseUri = null)
    {
        cancellation.ThrowIfCancellationRequested();
        if (node.Tree.Annotations is not null)
            XsltCopier.RequireNamespaces(node, modes);

        Separate();
        switch (node.Kind)
        {
            case NodeKind.Document or NodeKind.Element when depth == 0:
                DescribeTree(baseUri, node.Tree);
                CopyTree(node, modes, NamespaceScope.Empty);
                break;
            case var kind when depth == 0:
                sink.Append(TreeBuilder.Leaf(kind, node.Name, node.StringValue, XsltCopier.OfAttribute(node, modes)));
                break;
            case NodeKind.Text:
                Text(node);
                break;
            case NodeKind.Attribute:
                TagFor(NodeKind.Attribute).AddAttribute(
                    node.Name!, node.Utf8Value, XsltCopier.OfAttribute(node, Within(modes)), replaces: true);
                break;
            case NodeKind.Namespace:
                TagFor(NodeKind.Namespace).AddNamespace(node.Name?.LocalName ?? "", node.StringValue, isXslt: true);
                break;
            case NodeKind.Document:
                for (int child = node.Index + 1, end = node.Tree.EndOf(node.Index); child < end;)
                {
                    Copy(new Node(node.Tree, child), modes);
                    child = node.Tree.EndOf(child);
                }

                break;
            default:
                FlushTag();
                CopyTree(node, Within(modes), Current.Inherited);
                break;
        }
    }

    public void Text(ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
            return;

        FlushTag();
        sink.Text(text);
    }

    private void Text(Node node)
    {
        if (node.Tree.Unescaped is null)
        {
            Text(node.Utf8Value);
            return;
        }

        FlushTag();
        node.WriteTo(sink);
    }

    private void Append(Sequence items)
    {
        foreach (var item in items)
        {
            cancellation.ThrowIfCancellationRequested();
            if (depth == 0)
                sink.Append(item);
            else if (item.IsNode && IsXslt)
                Copy(item.AsNode, Within(ConstructionModes.Default));
            else if (item.IsNode)
                AppendNode(item.AsNode);
            else if (item.Kind.IsAtomic)
                AppendAtomicValue(item);
            else
                AppendMembers(item);
        }
    }

    private void AppendAtomicValue(Item value)
    {
        if (followsAtomicValue)
            Text(" "u8);
        Text(Utf8(value));
        followsAtomicValue = true;
    }

    private void AppendMembers(Item item)
    {
        if (item.Reference is not ArrayItem array)
        {
            throw (IsFinal && depth == 1 ? ErrorCode.SENR0001 : IsXslt ? ErrorCode.XTDE0450 : ErrorCode.XQTY0105)
                .Error($"{Describe.Item(item)} cannot be the content of a node");
        }

        foreach (var member in array.Members)
        {
            if (StackGuard.IsLow)
                StackGuard.Continue((this, member), static state => state.Item1.Append(state.member));
            else
                Append(member);
        }
    }

    private void AppendNode(Node node)
    {
        Separate();
        switch (node.Kind)
        {
            case NodeKind.Text:
                Text(node);
                break;
            case NodeKind.Attribute:
                TagFor(node.Kind).AddAttribute(
                    node.Name!, node.Utf8Value, NodeCopier.KeepOnAttribute(node.Annotation, Current.Modes));
                break;
            case NodeKind.Namespace:
                TagFor(node.Kind).AddNamespace(node.Name?.LocalName ?? "", node.StringValue, isXslt: false);
                break;
            case NodeKind.Document:
                foreach (var child in node.Children)
                    AppendNode(child);
                break;
            default:
                FlushTag();
                var isVerbatim = Current.Modes == ConstructionModes.Default
                    && Current.Inherited == NamespaceScope.Empty;
                node.WriteTo(isVerbatim ? sink : new NodeCopier(sink, tag, Current.Inherited, Current.Modes));
                break;
        }
    }

    private void CopyTree(Node node, ConstructionModes modes, NamespaceScope inherited) => node.WriteTo(
        XsltCopier.ChangesNothing(node, modes, inherited)
            ? sink
            : (copier ??= new(sink, tag, Inheritance)).Start(modes, inherited));

    // What is written in a node that strips types loses its own.
    private ConstructionModes Within(ConstructionModes modes) =>
        depth == 0 ? modes : modes & (Current.Modes | ~ConstructionModes.PreserveTypes);

    private StartTag TagFor(NodeKind kind)
    {
        if (tag.IsOpen && Current.NestedDocuments == 0)
            return tag;

        var node = kind == NodeKind.Attribute ? "an attribute" : "a namespace node";
        throw Current.IsDocument || Current.NestedDocuments > 0
            ? (IsXslt ? ErrorCode.XTDE0420 : ErrorCode.XPTY0004).Error($"a document node cannot have {node}")
            : (IsXslt ? ErrorCode.XTDE0410 : ErrorCode.XQTY0024)
                .Error($"{node} must come before the other content of its element");
    }

    private void FlushTag()
    {
        if (!tag.IsOpen)
            return;

        var scope = tag.WriteTo(sink);
        if (Current.Modes.HasFlag(ConstructionModes.InheritNamespaces))
            Current.Inherited = scope;
        else if (IsXslt)
            Current.Inherited = Inheritance.Passing(Current.Received, scope);
    }

    // An element that is written directly in another is not a copy, so it does not get the prefixes that its parent
    // needs only for its own names. It keeps the default namespace, which would otherwise have to be undeclared.
    private NamespaceScope ScopeForNested() =>
        Current.Name!.Prefix.Length == 0 && Current.Inherited != NamespaceScope.Empty
            ? scopes.Ensure(Current.Received, Current.Name)
            : Current.Received;

    private void Enter(Level level)
    {
        if (depth == levels.Length)
            Array.Resize(ref levels, depth * 2);
        levels[depth++] = level;
        Separate();
    }

    private void DescribeTree(string? baseUri, Tree? original)
    {
        if (depth == 0 && sink is SequenceCollector collector)
            (collector.BaseUri, collector.UnparsedEntities) = (baseUri, original?.UnparsedEntities);
    }

    // The bytes last until the next call.
    private ReadOnlySpan<byte> Utf8(Item value)
    {
        if (value.TryGetUtf8(out var utf8))
            return utf8;

        var text = value.IsLong ? null : value.StringValue;
        var longest = text is null ? 20 : text.Length < 1024 ? text.Length * 3 : Encoding.UTF8.GetByteCount(text);
        if (scratch.Length < longest)
            scratch = new byte[Math.Max(longest, 64)];
        if (text is not null)
            return scratch.AsSpan(0, Encoding.UTF8.GetBytes(text, scratch));

        System.Buffers.Text.Utf8Formatter.TryFormat(value.Bits, scratch, out var length);
        return scratch.AsSpan(0, length);
    }

    /// <summary>An open document or element.</summary>
    private record struct Level(ConstructionModes Modes, bool IsDocument)
    {
        public QName? Name { get; init; }

        /// <summary>How many documents are open in it, which have no events of their own.</summary>
        public int NestedDocuments { get; set; }

        /// <summary>The namespaces that it has inherited.</summary>
        public NamespaceScope Received { get; init; } = NamespaceScope.Empty;

        /// <summary>The namespaces that its children inherit.</summary>
        public NamespaceScope Inherited { get; set; } = NamespaceScope.Empty;
    }
}

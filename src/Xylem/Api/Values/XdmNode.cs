using Xylem.Model;
using Xylem.Parsing;

namespace Xylem;

/// <summary>A node of an immutable tree, which any number of threads may read. Equality is node identity.</summary>
public sealed class XdmNode : XdmItem
{
    internal XdmNode(Item node)
        : base(node)
    {
    }

    /// <summary>The kind of node.</summary>
    public XdmNodeKind Kind => (XdmNodeKind)Node.Kind;

    /// <summary>The name of an element or attribute, the target of an instruction, or a namespace's prefix.</summary>
    public QName? Name => Node.Name;

    /// <summary>The parent, or null for the root of a tree.</summary>
    public XdmNode? Parent => Node.Parent is { } parent ? new(parent) : null;

    /// <summary>The root of the tree.</summary>
    public XdmNode Root => new(Node.Root);

    /// <summary>The children of every kind, in document order.</summary>
    public IEnumerable<XdmNode> Children => Along(Axis.Child);

    /// <summary>The attributes. Namespace declarations are not among them.</summary>
    public IEnumerable<XdmNode> Attributes => Along(Axis.Attribute);

    /// <summary>The namespace of each prefix that is in scope, apart from <c>xml</c>.</summary>
    public IReadOnlyDictionary<string, string> InScopeNamespaces => Node.Scope.Bindings().ToDictionary();

    /// <summary>The base URI, or null if there is none.</summary>
    public string? BaseUri => Node.BaseUri;

    /// <summary>The URI that a document node was loaded from; otherwise null.</summary>
    public string? DocumentUri => Kind == XdmNodeKind.Document ? Node.Tree.DocumentUri : null;

    /// <summary>The name of the type of an element or an attribute, or of the nearest base type that has one.</summary>
    public QName? TypeName => Node.TypeAnnotation is { } type ? XdmAtomicValue.NameOf(type) : null;

    /// <summary>What <c>fn:data</c> gives.</summary>
    public XdmSequence TypedValue => new(Node.TypedValue);

    /// <summary>Where the node starts, if it was read with <see cref="DocumentOptions.KeepLocations"/>.</summary>
    public SourceLocation? Location => Node.Location is var (line, column)
        ? new SourceLocation(XmlSource.NameOf(Node.Tree.DocumentUri ?? Node.Tree.BaseUri), line, column)
        : null;

    private Node Node => Value.AsNode;

    /// <summary>The attribute with a name, or null if there is none.</summary>
    public XdmNode? Attribute(string localName, string namespaceUri = "") =>
        Along(Axis.Attribute, new KindTest(NodeKind.Attribute, new QName(namespaceUri, localName))).FirstOrDefault();

    /// <summary>The child elements with a local name and a namespace, where null stands for any.</summary>
    public IEnumerable<XdmNode> Elements(string? localName = null, string? namespaceUri = null) =>
        Along(Axis.Child, new KindTest(NodeKind.Element, namespaceUri, localName));

    /// <summary>The descendant elements with a local name and a namespace, where null stands for any.</summary>
    public IEnumerable<XdmNode> Descendants(string? localName = null, string? namespaceUri = null) =>
        Along(Axis.Descendant, new KindTest(NodeKind.Element, namespaceUri, localName));

    /// <summary>The ancestor elements, nearest first, with a local name and a namespace; null stands for any.</summary>
    public IEnumerable<XdmNode> Ancestors(string? localName = null, string? namespaceUri = null) =>
        Along(Axis.Ancestor, new KindTest(NodeKind.Element, namespaceUri, localName));

    private IEnumerable<XdmNode> Along(Axis axis, NodeTest? test = null) =>
        Node.Along(axis, test).Select(node => new XdmNode(node));
}

/// <summary>The seven kinds of node.</summary>
public enum XdmNodeKind
{
    /// <summary>A document node.</summary>
    Document = NodeKind.Document,

    /// <summary>An element.</summary>
    Element = NodeKind.Element,

    /// <summary>An attribute.</summary>
    Attribute = NodeKind.Attribute,

    /// <summary>A text node.</summary>
    Text = NodeKind.Text,

    /// <summary>A comment.</summary>
    Comment = NodeKind.Comment,

    /// <summary>A processing instruction.</summary>
    ProcessingInstruction = NodeKind.ProcessingInstruction,

    /// <summary>A namespace node.</summary>
    Namespace = NodeKind.Namespace,
}

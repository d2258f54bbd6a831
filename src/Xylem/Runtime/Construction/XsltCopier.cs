using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>Gives the copy of a tree the types and the namespaces that XSLT prescribes.</summary>
internal sealed class XsltCopier(NodeSink sink, StartTag tag, NamespaceInheritance inheritance) : NodeSink
{
    private readonly Stack<NamespaceScope> outer = new();
    private NamespaceScope inherited = NamespaceScope.Empty;
    private ConstructionModes modes;

    private bool KeepsNamespaces => modes.HasFlag(ConstructionModes.PreserveNamespaces);

    /// <summary>True if the events of the node itself are those of its copy.</summary>
    public static bool ChangesNothing(Node node, ConstructionModes modes, NamespaceScope inherited) =>
        inherited == NamespaceScope.Empty
        && (modes.HasFlag(ConstructionModes.PreserveNamespaces) || node.Tree.Scopes is null)
        && (modes.HasFlag(ConstructionModes.PreserveTypes) || node.Tree is { Annotations: null, HasAnyType: false });

    /// <summary>The annotation of the copy of an attribute.</summary>
    public static Annotation? OfAttribute(Node node, ConstructionModes modes) =>
        Keep(node.Annotation, BuiltInTypes.UntypedAtomic, modes);

    /// <summary>Refuses to keep the type of a QName whose namespaces are left behind.</summary>
    public static void RequireNamespaces(Node node, ConstructionModes modes)
    {
        if (!modes.HasFlag(ConstructionModes.PreserveTypes)
            || (modes.HasFlag(ConstructionModes.PreserveNamespaces) && node.Kind != NodeKind.Attribute))
        {
            return;
        }

        for (int index = node.Index, end = node.Tree.EndOf(index); index < end; index++)
        {
            if (node.Tree.AnnotationOf(index) is { IsNamespaceSensitive: true, Type: var type })
                throw ErrorCode.XTTE0950.Error($"a node of type {type} cannot be copied without its namespaces");
        }
    }

    /// <summary>Gets ready for one tree.</summary>
    public XsltCopier Start(ConstructionModes modes, NamespaceScope inherited)
    {
        (this.modes, this.inherited) = (modes, inherited);
        return this;
    }

    public override void StartDocument() => sink.StartDocument();

    public override void EndDocument() => sink.EndDocument();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        Flushed();
        var kept = Keep(annotation, BuiltInTypes.Untyped, modes);
        tag.Open(name, inherited, KeepsNamespaces ? inheritance.NodesOf(scope) : NamespaceScope.Empty, kept);
        outer.Push(inherited);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        tag.AddAttribute(name, value, Keep(annotation, BuiltInTypes.UntypedAtomic, modes));

    public override void EndElement()
    {
        Flushed().EndElement();
        inherited = outer.Pop();
    }

    public override void Text(ReadOnlySpan<byte> text) => Flushed().Text(text);

    public override void UnescapedText(ReadOnlySpan<byte> text) => Flushed().UnescapedText(text);

    public override void Comment(ReadOnlySpan<byte> text) => Flushed().Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        Flushed().ProcessingInstruction(target, text);

    // Unlike XQuery, XSLT leaves a node an ID when it strips its type.
    private static Annotation? Keep(Annotation? annotation, SchemaType untyped, ConstructionModes modes) =>
        annotation is null || modes.HasFlag(ConstructionModes.PreserveTypes) ? annotation
        : annotation.IsId || annotation.IsIdRefs
            ? new Annotation(untyped) { IsId = annotation.IsId, IsIdRefs = annotation.IsIdRefs }
            : null;

    private NodeSink Flushed()
    {
        if (tag.IsOpen)
            inherited = inheritance.Passing(inherited, tag.WriteTo(sink));
        return sink;
    }
}

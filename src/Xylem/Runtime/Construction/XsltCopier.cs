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

    /// <summary>The annotation of an attribute that is copied without its element, and so without namespaces.</summary>
    public static Annotation? OfAttribute(Node node, ConstructionModes modes) =>
        Keep(node.Annotation, BuiltInTypes.UntypedAtomic, modes & ~ConstructionModes.PreserveNamespaces);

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

    public override void Comment(ReadOnlySpan<byte> text) => Flushed().Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        Flushed().ProcessingInstruction(target, text);

    // Unlike XQuery, XSLT leaves a node an ID when it strips its type.
    private static Annotation? Keep(Annotation? annotation, SchemaType untyped, ConstructionModes modes)
    {
        if (annotation is null)
            return null;
        if (!modes.HasFlag(ConstructionModes.PreserveTypes))
        {
            return annotation.IsId || annotation.IsIdRefs
                ? new Annotation(untyped) { IsId = annotation.IsId, IsIdRefs = annotation.IsIdRefs }
                : null;
        }

        return modes.HasFlag(ConstructionModes.PreserveNamespaces) || !annotation.IsNamespaceSensitive
            ? annotation
            : throw ErrorCode.XTTE0950.Error(
                $"a node of type {annotation.Type} cannot be copied without its namespaces");
    }

    private NodeSink Flushed()
    {
        if (tag.IsOpen)
            inherited = inheritance.Passing(inherited, tag.WriteTo(sink));
        return sink;
    }
}

using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>Applies the construction and copy-namespaces modes to a node that is copied into a new one.</summary>
internal sealed class NodeCopier(NodeSink sink, StartTag tag, NamespaceScope inherited, ConstructionModes modes) : NodeSink
{
    /// <summary>The annotation that the copy of a node has.</summary>
    public static Annotation? Keep(Annotation? annotation, ConstructionModes modes)
    {
        if (annotation is null || !modes.HasFlag(ConstructionModes.PreserveTypes))
            return null;
        return modes.HasFlag(ConstructionModes.PreserveNamespaces) || !IsNamespaceSensitive(annotation.Type)
            ? annotation
            : throw ErrorCode.XQTY0086.Error($"a node of type {annotation.Type} cannot be copied without its namespaces");
    }

    public override void StartDocument() => sink.StartDocument();

    public override void EndDocument() => sink.EndDocument();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        var kept = modes.HasFlag(ConstructionModes.PreserveNamespaces) ? scope : NamespaceScope.Empty;
        Flushed();
        tag.Open(name, inherited, kept, Keep(annotation, modes));
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        tag.AddAttribute(name, value, Keep(annotation, modes));

    public override void EndElement() => Flushed().EndElement();

    public override void Text(ReadOnlySpan<byte> text) => Flushed().Text(text);

    public override void Comment(ReadOnlySpan<byte> text) => Flushed().Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        Flushed().ProcessingInstruction(target, text);

    private static bool IsNamespaceSensitive(SchemaType? type) => type switch
    {
        AtomicType atomic => atomic.Kind is ItemKind.QName or ItemKind.Notation,
        ListType list => IsNamespaceSensitive(list.ItemType),
        UnionType union => union.Members.Any(IsNamespaceSensitive),
        ComplexType complex => IsNamespaceSensitive(complex.SimpleContent),
        _ => false,
    };

    private NodeSink Flushed()
    {
        if (tag.IsOpen)
            tag.WriteTo(sink);
        return sink;
    }
}

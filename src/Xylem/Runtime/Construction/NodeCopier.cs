using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>Applies the construction and copy-namespaces modes to a node that is copied into a new one.</summary>
internal sealed class NodeCopier(NodeSink sink, StartTag tag, NamespaceScope inherited, ConstructionModes modes)
    : NodeSink
{
    /// <summary>The annotation of an attribute that is copied without its element, and so without namespaces.</summary>
    public static Annotation? KeepOnAttribute(Annotation? annotation, ConstructionModes modes) =>
        Keep(annotation, modes & ~ConstructionModes.PreserveNamespaces);

    /// <summary>The annotation that the copy of a node has.</summary>
    private static Annotation? Keep(Annotation? annotation, ConstructionModes modes)
    {
        if (annotation is null || !modes.HasFlag(ConstructionModes.PreserveTypes))
            return null;
        return modes.HasFlag(ConstructionModes.PreserveNamespaces) || !annotation.IsNamespaceSensitive
            ? annotation
            : throw ErrorCode.XQTY0086.Error(
                $"a node of type {annotation.Type} cannot be copied without its namespaces");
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

    public override void UnescapedText(ReadOnlySpan<byte> text) => Flushed().UnescapedText(text);

    public override void Comment(ReadOnlySpan<byte> text) => Flushed().Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        Flushed().ProcessingInstruction(target, text);

    private NodeSink Flushed()
    {
        if (tag.IsOpen)
            tag.WriteTo(sink);
        return sink;
    }
}

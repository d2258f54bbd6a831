using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>Holds a document back until it is complete, so that its layout can depend on what comes later.</summary>
internal sealed class BufferedDocument(XmlMethod method, SerializationParameters parameters) : DocumentWriter
{
    private readonly DocumentLayout layout = new(method, parameters);
    private TreeBuilder? builder;

    // A document or an element that is all of the content so far, and so has not been copied.
    private Node? onlyNode;

    private TreeBuilder Builder => builder ?? StartBuilding();

    public override void Begin()
    {
        builder = null;
        onlyNode = null;
    }

    public override void Write(Node node)
    {
        if (builder is null && onlyNode is null && node.Kind <= NodeKind.Element)
            onlyNode = node;
        else
            node.WriteTo(this);
    }

    public override void End()
    {
        if (onlyNode is null)
            Builder.EndDocument();
        layout.Write(onlyNode ?? Builder.Tree.Root);
    }

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) =>
        Builder.StartElement(name, scope, annotation);

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        Builder.Attribute(name, value);

    public override void EndElement() => Builder.EndElement();

    public override void Text(ReadOnlySpan<byte> text) => Builder.Text(text);

    public override void UnescapedText(ReadOnlySpan<byte> text) => Builder.UnescapedText(text);

    public override void Comment(ReadOnlySpan<byte> text) => Builder.Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        Builder.ProcessingInstruction(target, text);

    private TreeBuilder StartBuilding()
    {
        builder = new TreeBuilder();
        builder.StartDocument();
        onlyNode?.WriteTo(this);
        onlyNode = null;
        return builder;
    }
}

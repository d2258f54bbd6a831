using Xylem.Model;

namespace Xylem.Contexts;

/// <summary>Passes nodes on without their schema types and places, which do not hold in another document.</summary>
internal class CopySink(NodeSink output) : NodeSink
{
    public override void StartDocument() => output.StartDocument();

    public override void EndDocument() => output.EndDocument();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) =>
        output.StartElement(name, scope);

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        output.Attribute(name, value);

    public override void EndElement() => output.EndElement();

    public override void Text(ReadOnlySpan<byte> text) => output.Text(text);

    public override void Comment(ReadOnlySpan<byte> text) => output.Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        output.ProcessingInstruction(target, text);
}

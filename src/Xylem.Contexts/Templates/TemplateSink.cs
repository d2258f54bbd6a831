using Xylem.Model;

namespace Xylem.Contexts;

/// <summary>Copies a template with objects in place of its tags. What it inserts is never searched for tags.</summary>
/// <param name="output">Receives the copy.</param>
/// <param name="references">The template's tags, in document order. None has an element in it.</param>
/// <param name="objects">Gives their objects.</param>
internal sealed class TemplateSink(NodeSink output, ObjectReference[] references, ObjectReader objects)
    : CopySink(output)
{
    private readonly NodeSink content = output;
    private int next;
    private bool isInTag;

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        isInTag = name.NamespaceUri == ContextNames.TagNamespace;
        if (isInTag)
            references[next++].WriteTo(content, objects);
        else
            base.StartElement(name, scope, annotation);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
    {
        if (!isInTag)
            base.Attribute(name, value, annotation);
    }

    public override void EndElement()
    {
        if (!isInTag)
            base.EndElement();
        isInTag = false;
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        if (!isInTag)
            base.Text(text);
    }

    public override void Comment(ReadOnlySpan<byte> text)
    {
        if (!isInTag)
            base.Comment(text);
    }

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text)
    {
        if (!isInTag)
            base.ProcessingInstruction(target, text);
    }
}

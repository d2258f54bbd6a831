using System.Buffers;
using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>The text output method: the string value of the document, with nothing escaped.</summary>
internal sealed class TextMethod(OutputBuffer output, SerializationParameters parameters) : DocumentWriter
{
    private readonly CharacterExpander characters = new(output, parameters);

    // Normalization can join characters from two nodes, so it has to see all of the text at once.
    private readonly ArrayBufferWriter<byte>? held = parameters.Normalizes ? new() : null;

    public override void Begin() => held?.Clear();

    public override void End()
    {
        if (held is not null)
            characters.Write(held.WrittenSpan, Escaping.None);
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        if (held is null)
            characters.Write(text, Escaping.None);
        else
            held.Write(text);
    }

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
    {
    }

    public override void EndElement()
    {
    }

    public override void Comment(ReadOnlySpan<byte> text)
    {
    }

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text)
    {
    }
}

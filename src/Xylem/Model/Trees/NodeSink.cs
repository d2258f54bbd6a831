namespace Xylem.Model;

/// <summary>
/// Receives nodes as events, with their text in UTF-8. The events are well formed: attributes follow the start of
/// their element and are distinct, and every prefix in use is in scope. A span is valid only during the call.
/// </summary>
internal abstract class NodeSink
{
    public abstract void StartDocument();

    public abstract void EndDocument();

    /// <param name="name">The element's name.</param>
    /// <param name="scope">All its in-scope namespaces, and not only those that it declares.</param>
    /// <param name="annotation">Null for an untyped element.</param>
    public abstract void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null);

    public abstract void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null);

    public abstract void EndElement();

    /// <summary>Receives text. One text node may come in several pieces, each of whole characters.</summary>
    public abstract void Text(ReadOnlySpan<byte> text);

    /// <summary>Receives text that a serializer is not to escape.</summary>
    public virtual void UnescapedText(ReadOnlySpan<byte> text) => Text(text);

    public abstract void Comment(ReadOnlySpan<byte> text);

    public abstract void ProcessingInstruction(QName target, ReadOnlySpan<byte> text);

    /// <summary>Tells where in its source the next node starts. A parser calls it only on request.</summary>
    public virtual void Locate(int line, int column)
    {
    }
}

/// <summary>
/// Receives a sequence. An item comes whole through <see cref="Append"/> or, if it is a new document or element,
/// as events, so that it need not be built. <see cref="Append"/> is never called inside such a node.
/// </summary>
internal abstract class SequenceSink : NodeSink
{
    /// <summary>True if a new text node may come as an event too, outside any node.</summary>
    public virtual bool TakesBareText => false;

    public abstract void Append(Item item);
}

using System.Text;
using System.Xml;
using Xylem.Model;

namespace Xylem;

/// <summary>Writes a sequence to an <see cref="XmlWriter"/> as content. The writer's exceptions pass through.</summary>
internal sealed class XmlWriterSink(XmlWriter writer) : SequenceSink
{
    private readonly Stack<NamespaceScope> scopes = new([NamespaceScope.Empty]);
    private bool followsAtomicValue;

    public override void Append(Item item)
    {
        if (item.Kind.IsAtomic)
        {
            writer.WriteString(followsAtomicValue ? $" {item.StringValue}" : item.StringValue);
            followsAtomicValue = true;
        }
        else if (item.Kind == ItemKind.Array)
        {
            Flatten(item.AsArray);
        }
        else if (item.IsNode && CanWrite(item.AsNode.Kind))
        {
            item.AsNode.WriteTo(this);
        }
        else
        {
            throw ErrorCode.SENR0001.Error($"{Describe.Item(item)} cannot be written to an XmlWriter here");
        }
    }

    public override void StartDocument() => followsAtomicValue = false;

    public override void EndDocument()
    {
    }

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        followsAtomicValue = false;
        writer.WriteStartElement(name.Prefix, name.LocalName, name.NamespaceUri);
        if (scope != scopes.Peek())
            Declare(scope, scopes.Peek());
        scopes.Push(scope);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        writer.WriteAttributeString(name.Prefix, name.LocalName, name.NamespaceUri, Encoding.UTF8.GetString(value));

    public override void EndElement()
    {
        writer.WriteEndElement();
        scopes.Pop();
    }

    public override void Text(ReadOnlySpan<byte> text) => writer.WriteString(Content(text));

    public override void Comment(ReadOnlySpan<byte> text) => writer.WriteComment(Content(text));

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        writer.WriteProcessingInstruction(target.LocalName, Content(text));

    // An attribute can join a start tag that the caller has left open.
    private bool CanWrite(NodeKind kind) =>
        kind != NodeKind.Namespace && (kind != NodeKind.Attribute || writer.WriteState == WriteState.Element);

    private string Content(ReadOnlySpan<byte> text)
    {
        followsAtomicValue = false;
        return Encoding.UTF8.GetString(text);
    }

    private void Flatten(ArrayItem array)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(array, Flatten);
            return;
        }

        foreach (var member in array.Members)
        {
            foreach (var item in member)
                Append(item);
        }
    }

    private void Declare(NamespaceScope scope, NamespaceScope outer)
    {
        if (scope.Find("") is { } uri && uri != outer.Find(""))
            writer.WriteAttributeString("xmlns", Namespaces.Xmlns, uri);
        foreach (var binding in scope.Bindings())
        {
            if (binding.Prefix.Length > 0 && outer.Find(binding.Prefix) != binding.Uri)
                writer.WriteAttributeString("xmlns", binding.Prefix, Namespaces.Xmlns, binding.Uri);
        }
    }
}

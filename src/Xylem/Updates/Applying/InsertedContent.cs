using Xylem.Model;

namespace Xylem.Updates;

/// <summary>Copies nodes to their new parent, whose namespaces they inherit and with which they are untyped.</summary>
internal sealed class InsertedContent(TreeBuilder builder, NamespacePropagation namespaces) : NodeSink
{
    private readonly Stack<NamespaceScope> offered = new();
    private bool isUntyped;

    public void Write(IReadOnlyList<Node>? nodes, NamespaceScope inherited, bool isParentUntyped)
    {
        if (nodes is null)
            return;

        isUntyped = isParentUntyped;
        offered.Push(inherited);
        foreach (var node in nodes)
            node.WriteTo(this);
        offered.Pop();
    }

    public override void StartDocument() => builder.StartDocument();

    public override void EndDocument() => builder.EndDocument();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null)
    {
        var (widened, taken) = namespaces.Offer(offered.Peek(), scope, name);
        offered.Push(taken);
        builder.StartElement(name, widened, isUntyped ? null : annotation);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        builder.Attribute(name, value, isUntyped ? null : annotation);

    public override void EndElement()
    {
        offered.Pop();
        builder.EndElement();
    }

    public override void Text(ReadOnlySpan<byte> text) => builder.Text(text);

    public override void Comment(ReadOnlySpan<byte> text) => builder.Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        builder.ProcessingInstruction(target, text);
}

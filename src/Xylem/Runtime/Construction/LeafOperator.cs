using Xylem.Model;

namespace Xylem.Runtime;

/// <summary>Constructs an attribute, a text node, a comment, a processing instruction or a namespace node.</summary>
internal sealed class LeafOperator(NodeKind kind, Operator? nameOperand, Operator valueOperand) : ItemOperator
{
    public override Item First(Frame frame)
    {
        var name = NameOf(frame);
        var value = valueOperand.Evaluate(frame);
        return kind == NodeKind.Text && value.IsEmpty ? Item.Absent : TreeBuilder.Leaf(kind, name, TextOf(name, value));
    }

    public override void Push(Frame frame, Output output)
    {
        if (kind != NodeKind.Attribute || !output.IsInsideNode)
        {
            base.Push(frame, output);
            return;
        }

        try
        {
            var name = NameOf(frame)!;
            var value = valueOperand.Evaluate(frame);
            var isVerbatim = value is { IsEmpty: false, IsMany: false } && !IsXmlId(name);
            output.Attribute(name, isVerbatim ? value.Single : Item.String(TextOf(name, value)));
        }
        catch (XylemException error) when (error.Locate(Position))
        {
            throw;
        }
    }

    private static bool IsXmlId(QName name) => name.Prefix.Length > 0 && name.Is(Namespaces.Xml, "id");

    private QName? NameOf(Frame frame) => nameOperand?.First(frame) is { IsPresent: true } name ? name.AsQName : null;

    private string TextOf(QName? name, Sequence value)
    {
        var text = ConcatenationOperator.Join(value);
        return kind switch
        {
            NodeKind.Attribute when IsXmlId(name!) => XmlChars.Collapse(text),
            NodeKind.Comment when text.Contains("--", StringComparison.Ordinal) || text.EndsWith('-') =>
                throw Error(ErrorCode.XQDY0072, "a comment cannot contain \"--\" or end with \"-\""),
            NodeKind.ProcessingInstruction when text.Contains("?>", StringComparison.Ordinal) =>
                throw Error(ErrorCode.XQDY0026, "a processing instruction cannot contain \"?>\""),
            NodeKind.ProcessingInstruction => text.AsSpan().TrimStart(XmlChars.Whitespace).ToString(),
            NodeKind.Namespace => NamespaceUri(name?.LocalName ?? "", XmlChars.Collapse(text)),
            _ => text,
        };
    }

    private string NamespaceUri(string prefix, string uri) =>
        uri is "" or Namespaces.Xmlns || prefix == "xmlns" || (prefix == "xml") != (uri == Namespaces.Xml)
            ? throw Error(ErrorCode.XQDY0101, $"the prefix \"{prefix}\" cannot be bound to {Errors.Quote(uri)}")
            : uri;
}

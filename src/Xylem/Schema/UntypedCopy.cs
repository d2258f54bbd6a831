using Xylem.Model;

namespace Xylem.Schema;

/// <summary>Validation against xs:untyped or xs:untypedAtomic, which only drops annotations.</summary>
internal sealed class UntypedCopy(TreeBuilder builder, Annotation? elementAnnotation) : NodeSink
{
    public static Node Of(Node operand, Node root, SchemaType type)
    {
        var isAtomic = type == BuiltInTypes.UntypedAtomic;
        if (isAtomic && root.Children.Any(child => child.Kind == NodeKind.Element))
            throw ErrorCode.XPTY0004.Error($"{root} has element children, and so cannot be an xs:untypedAtomic");

        var builder = ValidationRoot.StartCopy(operand);
        operand.WriteTo(new UntypedCopy(builder, isAtomic ? new Annotation(type) : null));
        return builder.Tree.Root;
    }

    public override void StartDocument() => builder.StartDocument();

    public override void EndDocument() => builder.EndDocument();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) =>
        builder.StartElement(name, scope, elementAnnotation);

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        builder.Attribute(name, value);

    public override void EndElement() => builder.EndElement();

    public override void Text(ReadOnlySpan<byte> text) => builder.Text(text);

    public override void Comment(ReadOnlySpan<byte> text) => builder.Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        builder.ProcessingInstruction(target, text);

    public override void Locate(int line, int column) => builder.Locate(line, column);
}

using Xylem.Model;
using Xylem.Plans;
using Xylem.Runtime;

namespace Xylem.Xslt;

/// <summary>Copies items, and nodes with all that is below them.</summary>
/// <param name="Input">Any items.</param>
/// <param name="Modes">Whether the copies keep types and namespaces.</param>
/// <param name="BaseUri">That of the instruction.</param>
internal sealed record DeepCopy(Plan Input, ConstructionModes Modes, string? BaseUri)
    : Plan, IBuildsOperator, ICreatesNodes
{
    /// <summary>The type of the copies of some items, whose annotations may differ from theirs.</summary>
    public static SequenceType TypeOfCopies(SequenceType type) => type.ItemType switch
    {
        AtomicItemType => type,
        KindTest test => type with { ItemType = new KindTest(test.Kind) },
        NodeTest => type with { ItemType = ItemType.AnyNode },
        _ => type with { ItemType = ItemType.Any },
    };

    /// <summary>The base URI of the tree that is the copy of a node.</summary>
    public static string? BaseUriOfCopy(Node node, string? ofInstruction) =>
        node.Kind == NodeKind.Element && node.Attribute(Namespaces.Xml, "base") is not null
            ? ofInstruction
            : node.BaseUri;

    public Operator Build(OperatorBuilder builder) => new Copying(builder.Build(Input), Modes, BaseUri);

    protected override SequenceType Infer() => TypeOfCopies(Input.Type);

    private sealed class Copying(Operator input, ConstructionModes modes, string? baseUri) : PushingOperator
    {
        public override void Push(Frame frame, Output output)
        {
            try
            {
                foreach (var item in input.Evaluate(frame))
                {
                    if (!item.IsNode)
                        output.Append(item, Position);
                    else if (output.IsInsideNode)
                        output.Copy(item.AsNode, modes);
                    else
                        output.Copy(item.AsNode, modes, BaseUriOfCopy(item.AsNode, baseUri));
                }
            }
            catch (XylemException error) when (error.Locate(Position))
            {
                throw;
            }
        }
    }
}

/// <summary>Copies one item, and gives a document or an element new content.</summary>
/// <param name="Input">One item.</param>
/// <param name="Attributes">The attributes that an element gets first.</param>
/// <param name="Content">The content of a document or an element.</param>
/// <param name="Modes">Whether the copy keeps types and namespaces, and hands those down.</param>
internal sealed record ShallowCopy(Plan Input, Plan Attributes, Plan Content, ConstructionModes Modes)
    : Plan, IBuildsOperator, ICreatesNodes
{
    public Operator Build(OperatorBuilder builder) => new Copying(
        builder.Build(Input), Attributes is Constant ? null : builder.Build(Attributes), builder.Build(Content), Modes);

    protected override SequenceType Infer() => DeepCopy.TypeOfCopies(Input.Type);

    private sealed class Copying(Operator input, Operator? attributes, Operator content, ConstructionModes modes)
        : PushingOperator
    {
        public override void Push(Frame frame, Output output)
        {
            try
            {
                var item = input.First(frame);
                if (item.IsNode)
                    Copy(item.AsNode, frame, output);
                else
                    output.Append(item, Position);
            }
            catch (XylemException error) when (error.Locate(Position))
            {
                throw;
            }
        }

        private void Copy(Node node, Frame frame, Output output)
        {
            var baseUri = output.IsInsideNode ? null : node.BaseUri;
            if (node.Kind == NodeKind.Element)
            {
                var scope = modes.HasFlag(ConstructionModes.PreserveNamespaces) ? node.Scope : NamespaceScope.Empty;
                output.StartElement(node.Name!, scope, modes, baseUri);
                attributes?.Push(frame, output);
                content.Push(frame, output);
                output.EndElement();
            }
            else if (node.Kind == NodeKind.Document)
            {
                var outer = output.StartDocument(modes, baseUri, node.Tree);
                content.Push(frame, output);
                output.EndDocument(outer);
            }
            else
            {
                output.Copy(node, modes);
            }
        }
    }
}

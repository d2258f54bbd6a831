using Xylem.Model;
using Xylem.Plans;

namespace Xylem.Runtime;

/// <summary>
/// New content, by the rules of an enclosed expression. Trees do not change, so a node is copied only when the update
/// is applied, unless the modes make the copy differ from it.
/// </summary>
/// <param name="Attributes">Its attributes.</param>
/// <param name="Children">Its other nodes.</param>
/// <param name="HasLateAttribute">True if an attribute follows other content.</param>
internal sealed record InsertionSequence(Node[] Attributes, Node[] Children, bool HasLateAttribute)
{
    private const ConstructionModes Verbatim = ConstructionModes.PreserveTypes | ConstructionModes.PreserveNamespaces;

    public static InsertionSequence Of(Operator source, ConstructionModes modes, Frame frame)
    {
        List<Node> attributes = [];
        List<Item> others = [];
        var isLate = false;
        foreach (var item in Flatten(source.Evaluate(frame)))
        {
            if (item.IsNode && item.AsNode is { Kind: NodeKind.Attribute } attribute)
            {
                isLate |= others.Exists(IsContent);
                attributes.Add(attribute.Annotation is null ? attribute : CopyAttribute(attribute, modes));
            }
            else
            {
                others.Add(item);
            }
        }

        Node[] children = modes.HasFlag(Verbatim) && others.TrueForAll(IsChild)
            ? [.. others.Select(item => item.AsNode)]
            : [.. Construct(Sequence.From(others), modes, frame).Children];
        return new([.. attributes], children, isLate);
    }

    private static Node Construct(Sequence content, ConstructionModes modes, Frame frame)
    {
        var collector = new SequenceCollector();
        var output = new Output(collector, frame.Execution.Settings.Cancellation);
        output.StartDocument(modes, baseUri: null);
        output.Append(content, default);
        output.EndDocument();
        return collector.Result.Single.AsNode;
    }

    private static Node CopyAttribute(Node attribute, ConstructionModes modes) => TreeBuilder.Leaf(
        attribute.Kind, attribute.Name, attribute.StringValue, NodeCopier.KeepOnAttribute(attribute.Annotation, modes));

    private static bool IsChild(Item item) =>
        item.IsNode && item.AsNode.Kind is not (NodeKind.Document or NodeKind.Namespace) && IsContent(item);

    // Empty text makes no node.
    private static bool IsContent(Item item) => item.IsNode
        ? item.AsNode.Kind != NodeKind.Text || !item.AsNode.Utf8Value.IsEmpty
        : !item.Kind.IsAtomic || item.StringValue.Length > 0;

    private static IEnumerable<Item> Flatten(Sequence value)
    {
        Stack<ItemIterator> open = new([value.Iterate()]);
        while (open.TryPeek(out var items))
        {
            var item = items.Next();
            if (item.IsAbsent)
                open.Pop();
            else if (item.Reference is ArrayItem array)
                open.Push(Sequence.From(array.Members.SelectMany(member => member.ToArray())).Iterate());
            else
                yield return item;
        }
    }
}

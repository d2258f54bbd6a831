using System.Text;
using Xylem.Model;

namespace Xylem.Serialization;

/// <summary>Sequence normalization: makes a sequence the content of one document, for an output method.</summary>
internal sealed class SequenceNormalizer : Serializer
{
    private readonly DocumentWriter document;
    private readonly byte[]? separator;
    private Utf8Scratch scratch;
    private bool hasItems;
    private bool followsAtomicValue;

    public SequenceNormalizer(OutputBuffer output, DocumentWriter document, SerializationParameters parameters)
        : base(output)
    {
        this.document = document;
        separator = parameters[Parameter.ItemSeparator] is { } text ? Encoding.UTF8.GetBytes(text) : null;
        document.Begin();
    }

    public override void Append(Item item)
    {
        if (item.Kind.IsAtomic)
        {
            Separate(isAtomic: true);
            document.Text(scratch.StringValue(item));
        }
        else if (item.IsNode && item.AsNode.Kind is not (NodeKind.Attribute or NodeKind.Namespace))
        {
            Separate(isAtomic: false);
            document.Write(item.AsNode);
        }
        else if (item.Kind == ItemKind.Array)
        {
            Flatten(item.AsArray);
        }
        else
        {
            throw ErrorCode.SENR0001.Error(
                $"{Describe.Item(item)} cannot be the content of a document; the adaptive method can serialize it");
        }
    }

    protected override NodeSink BeginNode()
    {
        Separate(isAtomic: false);
        return document;
    }

    protected override void EndNode(NodeSink sink)
    {
    }

    protected override void EndSequence() => document.End();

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

    private void Separate(bool isAtomic)
    {
        if (separator is not null && hasItems)
            document.Text(separator);
        else if (isAtomic && followsAtomicValue)
            document.Text(" "u8);
        hasItems = true;
        followsAtomicValue = isAtomic;
    }
}

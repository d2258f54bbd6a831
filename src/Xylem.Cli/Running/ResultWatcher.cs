using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.Cli.Running;

/// <summary>Passes a result on, and sees whether it looks as if the query found nothing.</summary>
internal sealed class ResultWatcher(Serializer serializer) : SequenceSink
{
    public Serializer Serializer => serializer;

    /// <summary>True if there are only zeros, falses, and empty strings, maps, arrays and new elements.</summary>
    public bool IsBlank { get; private set; } = true;

    public bool IsEmpty { get; private set; } = true;

    public override void Append(Item item)
    {
        IsEmpty = false;
        IsBlank = IsBlank && IsNothing(item);
        serializer.Append(item);
    }

    public override void Text(ReadOnlySpan<byte> text)
    {
        IsBlank = IsBlank && IsNothing(text);
        serializer.Text(text);
    }

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null)
    {
        IsBlank = IsBlank && IsNothing(value);
        serializer.Attribute(name, value, annotation);
    }

    public override void StartDocument() => serializer.StartDocument();

    public override void EndDocument()
    {
        IsEmpty = false;
        serializer.EndDocument();
    }

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) =>
        serializer.StartElement(name, scope, annotation);

    public override void EndElement()
    {
        IsEmpty = false;
        serializer.EndElement();
    }

    public override void Comment(ReadOnlySpan<byte> text) => serializer.Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        serializer.ProcessingInstruction(target, text);

    private static bool IsNothing(ReadOnlySpan<byte> text) => text is [] or [(byte)'0'];

    private static bool IsNothing(Item item) => item.Kind switch
    {
        _ when item.IsLong => item.Bits == 0,
        ItemKind.Map => item.AsMap.Count == 0,
        ItemKind.Array => item.AsArray.Count == 0,
        _ => item.Kind.IsAtomic && item.StringValue is "" or "0" or "false" or "NaN",
    };
}

namespace Xylem.Model;

/// <summary>Collects a sequence, and builds a tree for each node that comes as events.</summary>
internal sealed class SequenceCollector : SequenceSink
{
    private SequenceBuilder items;
    private TreeBuilder? builder;
    private int depth;

    /// <summary>The base URI for the next tree.</summary>
    public string? BaseUri { get; set; }

    /// <summary>The unparsed entities for the next tree.</summary>
    public Dictionary<string, UnparsedEntity>? UnparsedEntities { get; set; }

    /// <summary>True for a final result that is not serialized, where escaping cannot be disabled.</summary>
    public bool IsFinal { get; set; }

    public Sequence Result => items.Build();

    public override void Append(Item item) => items.Add(item);

    public override void StartDocument() => Open().StartDocument();

    public override void EndDocument() => EndElement();

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) =>
        Open().StartElement(name, scope, annotation);

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        builder!.Attribute(name, value, annotation);

    public override void EndElement()
    {
        builder!.EndElement();
        if (--depth == 0)
            items.Add((Item)builder.Tree.Root);
    }

    public override void Text(ReadOnlySpan<byte> text) => builder!.Text(text);

    public override void UnescapedText(ReadOnlySpan<byte> text)
    {
        if (IsFinal)
            builder!.Text(text);
        else
            builder!.UnescapedText(text);
    }

    public override void Comment(ReadOnlySpan<byte> text) => builder!.Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        builder!.ProcessingInstruction(target, text);

    private TreeBuilder Open()
    {
        if (depth++ == 0)
            builder = new TreeBuilder { Tree = { BaseUri = BaseUri, UnparsedEntities = UnparsedEntities } };
        return builder!;
    }
}

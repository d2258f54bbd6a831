using Xylem.Model;

namespace Xylem.Xslt;

/// <summary>
/// Passes on the principal result, but nothing before it has content: until then an xsl:result-document may take its
/// place.
/// </summary>
internal sealed class ImplicitResult(SequenceSink sink, string? uri) : SequenceSink
{
    private bool holdsDocument;
    private bool isClosed;
    private bool hasContent;
    private bool isSurrendered;

    private SequenceSink Target => hasContent ? sink : Begin();

    /// <summary>Gives the real sink to an xsl:result-document.</summary>
    public SequenceSink Surrender()
    {
        if (hasContent || isSurrendered)
            throw WrittenTwice();

        isSurrendered = true;
        return sink;
    }

    public void Finish()
    {
        if (holdsDocument && !hasContent && !isSurrendered)
            Begin();
    }

    public override void Append(Item item) => Target.Append(item);

    public override void StartDocument()
    {
        if (holdsDocument || hasContent)
            Target.StartDocument();
        holdsDocument = true;
    }

    public override void EndDocument()
    {
        if (hasContent)
            sink.EndDocument();
        isClosed = true;
    }

    public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) =>
        Target.StartElement(name, scope, annotation);

    public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) =>
        sink.Attribute(name, value, annotation);

    public override void EndElement() => sink.EndElement();

    public override void Text(ReadOnlySpan<byte> text) => Target.Text(text);

    public override void UnescapedText(ReadOnlySpan<byte> text) => Target.UnescapedText(text);

    public override void Comment(ReadOnlySpan<byte> text) => Target.Comment(text);

    public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) =>
        Target.ProcessingInstruction(target, text);

    private static XylemException WrittenTwice() => ErrorCode.XTDE1490.Error("the principal result is written twice");

    private SequenceSink Begin()
    {
        if (isSurrendered)
            throw WrittenTwice();

        hasContent = true;
        if (sink is SequenceCollector collector)
            (collector.BaseUri, collector.IsFinal) = (uri, true);
        if (holdsDocument)
            sink.StartDocument();
        if (isClosed)
            sink.EndDocument();
        return sink;
    }
}

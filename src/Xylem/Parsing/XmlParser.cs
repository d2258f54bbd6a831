using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>
/// Parses XML 1.0 with namespaces a chunk at a time, and pushes its events to a sink.
/// </summary>
/// <remarks>
/// Each scanner takes the offset at which a token starts and gives the offset after it, or
/// <see cref="InputWindow.Incomplete"/> if the chunk ends first. Such a token has had no effect, and is scanned again
/// with the next chunk. A DOCTYPE whose declarations matter hands the rest of the input to a <see cref="DtdParser"/>.
/// </remarks>
internal sealed class XmlParser
{
    private readonly InputWindow input;
    private readonly ParseOptions options;
    private readonly NodeSink sink;
    private readonly PrologScanner prolog;
    private readonly TagScanner tags;
    private readonly ContentScanner content;
    private readonly bool isFragment;
    private DtdParser? dtdParser;
    private int position;
    private bool hasStarted;

    public XmlParser(XmlSource source, ParseOptions options, NodeSink sink)
    {
        (this.options, this.sink, isFragment) = (options, sink, source.IsFragment);
        input = new InputWindow(source, options.Failure);
        prolog = new PrologScanner(input, options);
        var names = new RawNameTable(input);
        var references = new ReferenceScanner(input, prolog);
        tags = new TagScanner(input, names, references, prolog, options, sink);
        content = new ContentScanner(input, references, sink, options.KeepsLocations);
    }

    public void ParseToEnd()
    {
        while (ParseChunk())
        {
        }
    }

    /// <summary>Reads one more chunk and pushes the events that it completes. Gives false after the last.</summary>
    public bool ParseChunk()
    {
        options.Cancellation.ThrowIfCancellationRequested();
        if (!hasStarted)
            sink.StartDocument();
        hasStarted = true;

        var hasMore = dtdParser?.ParseChunk() ?? ScanChunk();
        if (!hasMore)
            sink.EndDocument();
        return hasMore;
    }

    private bool ScanChunk()
    {
        position = Scan(input.Refill(position));
        if (prolog.DoctypeToApply is { } doctype)
        {
            dtdParser = new DtdParser(input, position, doctype, options, sink);
            return true;
        }

        if (input.IsLast)
            CheckEnd();
        return !input.IsLast;
    }

    private int Scan(int at)
    {
        var bytes = input.Bytes;
        while (true)
        {
            int next;
            if (content.IsInCData)
                next = content.CData(at);
            else if (bytes[at] != '<')
                next = tags.Depth > 0 || isFragment ? content.Text(at) : prolog.Space(at);
            else if (bytes[at + 1] == '/')
                next = tags.EndTag(at);
            else if (bytes[at + 1] is not ((byte)'!' or (byte)'?'))
                next = tags.StartTag(at);
            else
                next = OtherMarkup(at);

            if (next <= at)
                return at;
            at = next;
        }
    }

    private int OtherMarkup(int at)
    {
        var rest = input.From(at);
        if (rest[1] == '?')
            return prolog.IsDeclaration(at) ? prolog.Declaration(at) : content.ProcessingInstruction(at);
        if (rest.StartsWith("<!--"u8))
            return content.Comment(at);
        if (rest.Length < "<![CDATA["u8.Length && !input.IsLast)
            return InputWindow.Incomplete;
        if (rest.StartsWith("<!DOCTYPE"u8))
            return prolog.DoctypeDeclaration(at);
        if (!rest.StartsWith("<![CDATA["u8))
            throw input.Error(at, Mistakes.UnknownMarkup(rest));
        if (tags.Depth == 0 && !isFragment)
            throw input.Error(at, "a CDATA section must be inside the root element");
        return content.StartCData(at);
    }

    private void CheckEnd()
    {
        if (content.IsInCData)
            throw input.Error(input.End, "the document ends inside a CDATA section; close it with \"]]>\"");
        if (position < input.End)
            throw input.Error(position, Mistakes.Unfinished(input.From(position)));
        if (tags.Depth > 0)
            throw tags.UnclosedError();
        if (!prolog.HasRoot && !isFragment && !input.Source.IsSequence)
            throw input.Error(position, Mistakes.NoRoot(isEmpty: input.Dropped + position == 0));
    }
}

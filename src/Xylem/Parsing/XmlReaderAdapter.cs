using System.Text;
using System.Xml;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Turns what an <see cref="XmlReader"/> reads into events.</summary>
internal sealed class XmlReaderAdapter(XmlReader reader, NodeSink sink, ParseOptions options)
{
    private const int TextPieceLength = 2048;
    private const int NodesInChunk = 2000;

    private readonly NamespaceBindings namespaces = new();
    private readonly Dictionary<string, QName> lastNames = [];
    private readonly IXmlLineInfo? lines = options.KeepsLocations ? reader as IXmlLineInfo : null;
    private readonly char[] piece = new char[TextPieceLength];
    private byte[] utf8 = [];
    private int depth;
    private bool isInText;
    private bool? isSubtree;

    /// <summary>Knows the types that the DTD gives to attributes, which a reader does not tell.</summary>
    public DtdSurvey? Dtd { get; init; }

    /// <summary>Builds a document of all that the reader has left, or of the element that it stands on.</summary>
    public static Node Build(XmlReader reader, ParseOptions options)
    {
        var baseUri = string.IsNullOrEmpty(reader.BaseURI) ? null : reader.BaseURI;
        var builder = new TreeBuilder { Tree = { BaseUri = baseUri } };
        if (options.Projection is { } projection)
        {
            return ProjectedDocument.Open(
                projection, builder, sink => new XmlReaderAdapter(reader, sink, options).CopyChunk);
        }

        for (var adapter = new XmlReaderAdapter(reader, builder, options); adapter.CopyChunk();)
        {
        }

        return builder.Tree.Root;
    }

    /// <summary>The message of a reader's exception, less the place that it ends with.</summary>
    public static string CauseOf(XmlException error)
    {
        var place = error.Message.LastIndexOf(" Line ", StringComparison.Ordinal);
        return (error.LineNumber > 0 && place > 0 ? error.Message[..place] : error.Message).TrimEnd('.');
    }

    /// <summary>
    /// Sends more of a document that is all that the reader had left, or the element that it stood on. Gives false
    /// after the last chunk.
    /// </summary>
    public bool CopyChunk()
    {
        options.Cancellation.ThrowIfCancellationRequested();
        try
        {
            if (CopyNodes())
                return true;
        }
        catch (XmlException error)
        {
            throw options.Failure.Error(CauseOf(error), PlaceOf(error));
        }
        catch (XylemException error) when (error.Location is null && depth > options.DepthLimit)
        {
            error.Location = PlaceOf(ReaderError(error.Message));
            throw;
        }

        sink.EndDocument();
        return false;
    }

    /// <summary>Sends the events of the node that the reader stands on. Its exceptions pass through.</summary>
    public void CopyNode()
    {
        switch (reader.NodeType)
        {
            case XmlNodeType.Element:
                StartElement();
                break;
            case XmlNodeType.EndElement:
                EndElement();
                break;
            case XmlNodeType.Text or XmlNodeType.CDATA:
            case XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace when depth > 0:
                Text();
                break;
            case XmlNodeType.Comment:
                Locate("<!--".Length);
                sink.Comment(Encode(reader.Value));
                break;
            case XmlNodeType.ProcessingInstruction:
                Locate("<?".Length);
                sink.ProcessingInstruction(new QName(reader.Name), Encode(reader.Value));
                break;
            case XmlNodeType.EntityReference:
                reader.ResolveEntity();
                break;
        }
    }

    private bool CopyNodes()
    {
        if (isSubtree is null)
        {
            reader.MoveToElement();
            isSubtree = reader.NodeType == XmlNodeType.Element;
            sink.StartDocument();
        }

        for (var count = 0; count < NodesInChunk; count++)
        {
            if (reader.NodeType == XmlNodeType.EndElement && depth == 0)
                return false;
            CopyNode();
            if ((isSubtree == true && depth == 0) || !reader.Read())
                return false;
        }

        return true;
    }

    private void StartElement()
    {
        if (++depth > options.DepthLimit)
            throw ErrorCode.XPDY0130.Error(Mistakes.TooDeep(options.DepthLimit));

        var name = CurrentName();
        DeclareNamespaces(name);
        Locate("<".Length);
        sink.StartElement(name, namespaces.Scope);
        CopyAttributes(reader.Name);
        if (reader.IsEmptyElement)
            EndElement();
    }

    // A reader that starts inside a document, or walks a DOM, can use prefixes that it has not declared.
    private void DeclareNamespaces(QName element)
    {
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI == Namespaces.Xmlns)
                Declare(reader.Prefix.Length == 0 ? "" : reader.LocalName, reader.Value);
            else if (reader.Prefix.Length > 0)
                Declare(reader.Prefix, reader.NamespaceURI);
        }

        reader.MoveToElement();
        Declare(element.Prefix, element.NamespaceUri);
    }

    private void Declare(string prefix, string uri)
    {
        if (NamespaceBindings.FaultOf(prefix, uri) is { } fault)
            throw ReaderError(fault);
        namespaces.Declare(namespaces.Of(prefix), uri, depth);
    }

    private void CopyAttributes(string element)
    {
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI == Namespaces.Xmlns)
                continue;

            var name = CurrentName();
            if (name.Prefix.Length == 0 && name.NamespaceUri.Length > 0)
                throw ReaderError($"the attribute {name} is in a namespace but has no prefix");
            var value = name.Is(Namespaces.Xml, "id") ? AttributeList.CollapseSpaces(reader.Value) : reader.Value;
            Locate(0);
            sink.Attribute(name, Encode(value), Dtd?.AnnotationOf(element, reader.Name));
        }

        reader.MoveToElement();
    }

    private void EndElement()
    {
        isInText = false;
        sink.EndElement();
        namespaces.Close(depth--);
    }

    private void Text()
    {
        if (!isInText)
            Locate(reader.NodeType == XmlNodeType.CDATA ? "<![CDATA[".Length : 0);
        isInText = true;
        if (!reader.CanReadValueChunk)
        {
            sink.Text(Encode(reader.Value));
            return;
        }

        while (reader.ReadValueChunk(piece, 0, piece.Length) is > 0 and var length)
            sink.Text(Encode(piece.AsSpan(0, length)));
    }

    private QName CurrentName()
    {
        if (!lastNames.TryGetValue(reader.Name, out var name) || name.NamespaceUri != reader.NamespaceURI)
            lastNames[reader.Name] = name = new QName(reader.NamespaceURI, reader.LocalName, reader.Prefix);
        return name;
    }

    // A reader's place is after the delimiter that opens the node.
    private void Locate(int delimiterLength)
    {
        isInText = false;
        if (lines is { LineNumber: > 0 })
            sink.Locate(lines.LineNumber, Math.Max(lines.LinePosition - delimiterLength, 1));
    }

    private ReadOnlySpan<byte> Encode(ReadOnlySpan<char> text)
    {
        // A host's reader, and one that walks a DOM, need not check its characters.
        if (Dtd is null && XmlChars.FindForbidden(text) is >= 0 and var forbidden)
            throw ReaderError(Mistakes.IllegalCharacter(forbidden));

        var longest = Encoding.UTF8.GetMaxByteCount(text.Length);
        if (utf8.Length < longest)
            utf8 = new byte[longest];
        return utf8.AsSpan(0, Encoding.UTF8.GetBytes(text, utf8));
    }

    private SourceLocation PlaceOf(XmlException error) => new(
        XmlSource.NameOf(string.IsNullOrEmpty(reader.BaseURI) ? null : reader.BaseURI),
        error.LineNumber,
        error.LinePosition);

    private XmlException ReaderError(string message) =>
        new(message, null, (reader as IXmlLineInfo)?.LineNumber ?? 0, (reader as IXmlLineInfo)?.LinePosition ?? 0);
}

using System.Text;
using Xylem.Cli.Running;
using Xylem.Html;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Cli.Input;

/// <summary>Parses one input. Each format has its own method, so that it loads no assembly for the others.</summary>
internal sealed class FormatReader(
    string? uri, TextDecoder decoder, Setup setup, char? csvDelimiter, Projection? projection)
{
    /// <summary>The file that is being read, if it is one.</summary>
    public FileStamp? File { get; set; }

    public Item Read(Stream stream, InputFormat format) => format switch
    {
        InputFormat.Xml => ReadXml(stream),
        InputFormat.Json => ReadJson(decoder.ToUtf8(AllOf(stream))),
        InputFormat.Html => ReadHtml(AllOf(stream)),
        InputFormat.Csv => ReadCsv(stream, csvDelimiter),
        InputFormat.Tsv => ReadCsv(stream, csvDelimiter ?? '\t'),
        _ => Item.String(decoder.ToText(AllOf(stream)).Text),
    };

    public Item ReadLiteral(string text, ItemType type)
    {
        if (type is MapType or ArrayType)
            return ReadJson(Encoding.UTF8.GetBytes(text));
        if (type is not AtomicItemType && text.StartsWith('<'))
            return setup.Validate(DocumentParser.Parse(text, null, setup.Parsing));

        TextDecoder.CheckCharacters(new SourceText(text));
        return type is AtomicItemType ? Item.String(text) : Item.Untyped(text);
    }

    private ReadOnlySpan<byte> AllOf(Stream stream) => ResourceAccess.ReadAll(stream, uri, ErrorCode.FODC0002);

    private Node ReadXml(Stream stream)
    {
        var options = setup.Parsing with { Projection = projection };

        // A pipe cannot be read again when its updates are printed.
        var bytes = File is null && setup.IsUpdating ? AllOf(stream).ToArray() : null;
        stream = bytes is null ? stream : new MemoryStream(bytes);
        var document = decoder.HasEncoding
            ? DocumentParser.Parse(decoder.ToText(AllOf(stream)).Text, uri, options)
            : DocumentParser.Parse(stream, uri, options);
        document.Tree.DocumentUri = uri;
        if (File is not null || bytes is not null)
            new DocumentOrigin(File, options) { Bytes = bytes, Encoding = decoder.Given }.AttachTo(document.Tree);
        return setup.Validate(document);
    }

    private Item ReadJson(ReadOnlySpan<byte> utf8) => JsonParser.Parse(utf8, decoder.File);

    private Node ReadHtml(ReadOnlySpan<byte> bytes)
    {
        var isGuess = false;
        var html = decoder.HasEncoding
            ? Encoding.UTF8.GetString(decoder.ToUtf8(bytes))
            : HtmlEncoding.Decode(bytes, out isGuess);
        if (isGuess)
            decoder.WarnOfGuess();

        var document = HtmlDocumentParser.Parse(html, uri, setup.Parsing);
        document.Tree.DocumentUri = uri;
        return document;
    }

    private ArrayItem ReadCsv(Stream stream, char? delimiter) =>
        CsvTable.Read(decoder.ToText(AllOf(stream)), delimiter, decoder.Warn);
}

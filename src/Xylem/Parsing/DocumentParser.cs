using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Parses whole documents, into trees or into events. A stream that is passed in stays open.</summary>
internal static class DocumentParser
{
    // Memory that is reserved and never touched costs little, so the guess errs towards too many nodes.
    private const int BytesPerNode = 16;

    public static Node Load(string uri, ParseOptions options)
    {
        var stream = options.Access.Open(uri, options.Failure, options.Cancellation);
        var file = FileStamp.Of(stream);
        var document = ProjectedDocument.ReadAndClose(stream, input => Parse(input, uri, options)).AsNode;
        if (file is not null)
            new DocumentOrigin(file, options).AttachTo(document.Tree);
        document.Tree.DocumentUri = uri;
        return document;
    }

    /// <summary>Parses a stream. The URI is the base URI, and names the document in errors.</summary>
    public static Node Parse(Stream input, string? uri, ParseOptions options) =>
        Build(XmlSource.Of(input, uri, options.Failure), options);

    public static Node Parse(string text, string? baseUri, ParseOptions options) =>
        Build(XmlSource.Of(text, baseUri), options);

    /// <summary>Sends the events of a document to a sink, and builds nothing.</summary>
    public static void Parse(Stream input, string? uri, ParseOptions options, NodeSink sink) =>
        new XmlParser(XmlSource.Of(input, uri, options.Failure), options, sink).ParseToEnd();

    /// <summary>Parses a well-formed external general parsed entity.</summary>
    public static Node ParseFragment(string text, string? baseUri, ParseOptions? options = null) => Build(
        XmlSource.Of(text, baseUri) with { IsFragment = true },
        options ?? new ParseOptions { Failure = ErrorCode.FODC0006 });

    private static Node Build(XmlSource source, ParseOptions options)
    {
        try
        {
            return BuildTree(source, options);
        }
        catch (OutOfMemoryException)
        {
            throw ErrorCode.XPDY0130.Error(
                "the document is too large to hold in the memory that is available", source.WholeFile);
        }
        catch (XylemException error) when (error.Location is null)
        {
            error.Location = source.WholeFile;
            throw;
        }
    }

    // A method of its own, so that the tree is garbage by the time that a lack of memory is reported.
    private static Node BuildTree(XmlSource source, ParseOptions options)
    {
        var length = options.Projection is { IsSliced: true } ? 0 : source.ExpectedLength ?? 0;
        var builder = new TreeBuilder(length / BytesPerNode, length) { Tree = { BaseUri = source.BaseUri } };
        if (options.Projection is { } projection)
            return ProjectedDocument.Open(projection, builder, sink => new XmlParser(source, options, sink).ParseChunk);

        new XmlParser(source, options, builder).ParseToEnd();
        return builder.Tree.Root;
    }
}

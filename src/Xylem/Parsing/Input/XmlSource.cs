using System.IO.Compression;
using System.Text;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>A document as a stream of UTF-8 without a byte order mark, whatever form it came in.</summary>
internal sealed record XmlSource(Stream Utf8, string? BaseUri)
{
    private const int UsualCompression = 4;

    /// <summary>A guess at the number of bytes, if there are grounds for one.</summary>
    public long? ExpectedLength { get; init; }

    /// <summary>The encoding that is being transcoded. What is not valid in it arrives as U+FFFF.</summary>
    public Encoding? Original { get; init; }

    /// <summary>True if the text is a string, and so has no file for errors to name.</summary>
    public bool IsString { get; init; }

    /// <summary>True for an external parsed entity, which may have text and any number of elements.</summary>
    public bool IsFragment { get; init; }

    /// <summary>True for any number of elements with no text between them, which may come slowly.</summary>
    public bool IsSequence { get; init; }

    public string? File => IsString ? null : NameOf(BaseUri);

    public SourceLocation? WholeFile => File is { } file ? new SourceLocation(file, 0, 0) : null;

    /// <summary>What errors call a resource: its path if it has one.</summary>
    public static string? NameOf(string? uri) => uri is null ? null : Uris.ToPath(uri) ?? uri;

    public static XmlSource Of(string text, string? baseUri)
    {
        var bytes = Encodings.MarkingUtf8.GetBytes(text);
        var start = text.StartsWith('\uFEFF') ? Encoding.UTF8.Preamble.Length : 0;
        return new(new MemoryStream(bytes, start, bytes.Length - start), baseUri)
        {
            ExpectedLength = bytes.Length,
            IsString = true,
        };
    }

    /// <summary>Reads the start of a stream to see whether it is compressed and how it is encoded.</summary>
    public static XmlSource Of(Stream input, string? uri, ErrorCode failure)
    {
        try
        {
            long? length = input.CanSeek ? input.Length - input.Position : null;
            var stream = new PeekableStream(input);
            if (stream.Peek(2) is [0x1F, 0x8B, ..])
            {
                stream = new PeekableStream(Decompress(stream));
                length *= UsualCompression;
            }

            var encoding = XmlEncoding.Detect(stream, failure);
            return encoding is null
                ? new(stream, uri) { ExpectedLength = length }
                : new(Transcode(stream, encoding), uri) { ExpectedLength = length, Original = encoding };
        }
        catch (XylemException error) when (error.Location is null)
        {
            error.Location = new SourceLocation(NameOf(uri), 1, 1);
            throw;
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            throw ResourceAccess.ReadError(failure, uri, error);
        }
    }

    // These two are methods so that their assemblies and types load only when they are needed.
    private static GZipStream Decompress(Stream stream) => new(stream, CompressionMode.Decompress, leaveOpen: true);

    private static Stream Transcode(Stream stream, Encoding encoding) =>
        Encoding.CreateTranscodingStream(stream, Encodings.Marking(encoding), Encodings.MarkingUtf8, leaveOpen: true);
}

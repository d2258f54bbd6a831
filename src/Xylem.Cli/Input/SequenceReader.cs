using System.IO.Compression;
using System.Text;
using Xylem.Cli.Running;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Cli.Input;

/// <summary>The elements or the JSON values of one input, as they arrive.</summary>
internal sealed class SequenceReader(InputSource source, Setup setup, Stream standardInput, Action flush)
    : ItemIterator, IDisposable
{
    private const int LongestSniff = 1 << 10;

    private Stream? file;
    private ItemIterator? items;

    /// <summary>Null to tell it by the content.</summary>
    public InputFormat? Format { get; init; }

    public Encoding? Encoding { get; init; }

    public bool Follows { get; init; }

    public override Item Next()
    {
        try
        {
            return (items ??= Open()).Next();
        }
        catch (XylemException error) when (InputLoader.Label(error, source))
        {
            throw;
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            throw ResourceAccess.ReadError(ErrorCode.FODC0002, source.Uri, error);
        }
    }

    public void Dispose() => file?.Dispose();

    // It asks for no more than the first mark, which may be all that comes for a long time.
    private static bool IsJson(PeekableStream stream)
    {
        var head = stream.Peek(1);
        for (var seen = 0; head.Length > seen && seen < LongestSniff && head.Trim(" \t\r\n"u8).IsEmpty;)
            head = stream.Peek((seen = head.Length) + 1);
        return InputFormats.OfContent(head) == InputFormat.Json;
    }

    private ItemIterator Open()
    {
        var bytes = OpenBytes();
        var length = file is { CanSeek: true } && !Follows ? bytes.Length : default(long?);
        var stream = new PeekableStream(
            length > 0 ? bytes : new LiveInput(bytes, flush, Follows, setup.Parsing.Cancellation));
        if (stream.Peek(1) is [0x1F, ..])
            stream = new PeekableStream(new GZipStream(stream, CompressionMode.Decompress));
        if (Encoding is not null)
            stream = new(Encoding.CreateTranscodingStream(stream, Encodings.Marking(Encoding), Encodings.MarkingUtf8));
        if (Format == InputFormat.JsonLines || (Format is null && IsJson(stream)))
            return new JsonLines(stream, source.Name);

        var xml = Encoding is null
            ? XmlSource.Of(stream, source.Uri, ErrorCode.FODC0002)
            : new XmlSource(stream, source.Uri) { Original = Encoding };
        return new ElementSequence(xml with { ExpectedLength = length > 0 ? length : null }, setup.Parsing);
    }

    private Stream OpenBytes() => source.Kind switch
    {
        SourceKind.StandardInput => standardInput,
        SourceKind.Literal => new MemoryStream(Encoding.UTF8.GetBytes(source.Text)),

        // Its writer still has it open.
        _ when Follows && Uris.ToPath(source.Uri!) is { } path =>
            file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0),
        _ => file = setup.UserAccess.OpenResource(source.Uri!, ErrorCode.FODC0002, setup.Parsing.Cancellation).Content,
    };
}

using System.IO.Compression;
using Xylem.Cli.Arguments;
using Xylem.Cli.Messages;
using Xylem.Cli.Running;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Cli.Input;

/// <summary>Turns files, standard input and literals into values. Any thread may use it.</summary>
internal sealed class InputLoader(Options options, Setup setup, Stream standardInput, Reporter reporter)
{
    private const int SniffedBytes = 64;

    public Stream StandardInput => standardInput;

    /// <summary>Gives the value of a source, as near to a declared type as it can.</summary>
    /// <param name="source">What to read.</param>
    /// <param name="type">The type that the query declares.</param>
    /// <param name="isMainInput">True if the flags that describe the input apply to it.</param>
    /// <param name="projection">What to build of an XML document. One that streams is read on after the return.</param>
    /// <returns>Null if the source is standard input and has nothing in it.</returns>
    public Sequence? Load(InputSource source, ItemType type, bool isMainInput, Projection? projection = null)
    {
        try
        {
            var decoder = new TextDecoder(source.Name, isMainInput ? options.Encoding : null, reporter);
            var reader = new FormatReader(source.Uri, decoder, setup, options.CsvDelimiter, projection);
            var format = type is AtomicItemType ? InputFormat.Text : isMainInput ? options.Format : null;
            var value = source.Kind switch
            {
                SourceKind.File => ReadFile(source, reader, format),
                SourceKind.StandardInput => ReadStandardInput(reader, format),
                _ => reader.ReadLiteral(source.Text, type),
            };
            ProjectedDocument.Of(value ?? Item.Absent)?.OnError = error => Label(error, source);
            return value is { } item ? Fit(item, type) : default(Sequence?);
        }
        catch (XylemException error) when (Label(error, source))
        {
            throw;
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            throw ResourceAccess.ReadError(ErrorCode.FODC0002, source.Uri, error);
        }
        catch (OutOfMemoryException)
        {
            throw ErrorCode.XPDY0130.Error($"{source.Name} is too large to hold in the memory that is available");
        }
    }

    // An error names the file as the user did, and a try/catch in the query cannot hide it.
    public static bool Label(XylemException error, InputSource source)
    {
        error.IsUncatchable = true;
        if (error.Location is { } place && (place.File is null || place.File == XmlSource.NameOf(source.Uri)))
        {
            error.Location = new SourceLocation(source.Name, place.Line, place.Column)
            {
                Excerpt = place.Excerpt,
                ExcerptIndex = place.ExcerptIndex,
            };
        }

        return false;
    }

    private static Item ReadAnyForm(PeekableStream stream, FormatReader reader, InputFormat? format)
    {
        if (stream.Peek(2) is [0x1F, 0x8B, ..])
            stream = Decompress(stream);
        return reader.Read(stream, format ?? InputFormats.OfContent(stream.Peek(SniffedBytes)));
    }

    // A method of its own, so that the assembly loads only when it is needed.
    private static PeekableStream Decompress(Stream stream) =>
        new(new GZipStream(stream, CompressionMode.Decompress, leaveOpen: true));

    private Item ReadFile(InputSource source, FormatReader reader, InputFormat? format)
    {
        var resource = setup.UserAccess.OpenResource(source.Uri!, ErrorCode.FODC0002, setup.Parsing.Cancellation);
        reader.File = FileStamp.Of(resource.Content);
        reporter.Progress.Follow(resource.Content);
        format ??= InputFormats.OfPath(source.Text)
            ?? InputFormats.Named(Path.GetFileName(resource.MediaType.AsSpan()));

        // The XML parser decompresses by itself, and sizes its tree by the length of the file.
        return ProjectedDocument.ReadAndClose(
            resource.Content,
            stream => format == InputFormat.Xml && options.Encoding is null
                ? reader.Read(stream, InputFormat.Xml)
                : ReadAnyForm(new PeekableStream(stream), reader, format));
    }

    private Item? ReadStandardInput(FormatReader reader, InputFormat? format)
    {
        var stream = new PeekableStream(standardInput);
        var isEmpty = format != InputFormat.Text && stream.Peek(1).IsEmpty;
        return isEmpty ? default(Item?) : ReadAnyForm(stream, reader, format);
    }

    private Sequence Fit(Item value, ItemType type) => type switch
    {
        AtomicItemType when type == ItemType.AnyAtomic => Item.Untyped(value.AsString),
        AtomicItemType atomic => Casting.Cast(value, atomic.Type, setup.Compiling.Namespaces),
        NodeTest { NodeKind: NodeKind.Element } when value.IsNode => RootElement(value.AsNode),
        _ => value,
    };

    private static Node RootElement(Node document) => document.Children.First(node => node.Kind == NodeKind.Element);
}

using System.Text;
using System.Text.Unicode;
using Xylem.Parsing;
using Xylem.Runtime;

namespace Xylem.Functions;

/// <summary>The available text resources of one execution.</summary>
internal sealed class TextPool(ExecutionSettings settings)
{
    private const int LongestDeclaration = 1 << 10;

    private readonly StableResults<string> texts = new();
    private readonly StableResults<byte[]> jsonTexts = new();

    public static TextPool Of(Execution execution) => execution.Service(run => new TextPool(run.Settings));

    /// <summary>The text at an absolute URI. The encoding counts only if the resource does not tell its own.</summary>
    public string Text(string uri, string? encoding)
    {
        var requested = encoding is null ? null : Named(encoding);
        return texts.Get($"{requested?.CodePage} {ResourceUris.Canonical(uri)}", () => Read(uri, requested));
    }

    /// <summary>The JSON text at an absolute URI, in UTF-8, with any characters that XML forbids.</summary>
    public byte[] Json(string uri) => jsonTexts.Get(ResourceUris.Canonical(uri), () => ReadJson(uri));

    private static Encoding Named(string name) => (XmlDeclaration.IsEncodingName(name) ? Encodings.Find(name) : null)
        ?? throw ErrorCode.FOUT1190.Error($"the encoding {Errors.Quote(name)} is not known");

    private static Encoding? Declared(ReadOnlySpan<byte> bytes)
    {
        var head = bytes[..Math.Min(bytes.Length, LongestDeclaration)];
        return head.StartsWith("<?xml"u8) && new XmlDeclaration(Encoding.Latin1.GetString(head)).Encoding is { } name
            ? Named(name) is var encoding && Encodings.IsWide(encoding) ? null : encoding
            : bytes is [(byte)'<', 0, ..] or [0, (byte)'<', ..] ? Encodings.FromZeros(bytes) : null;
    }

    private static bool IsXml(string? mediaType) =>
        mediaType is "text/xml" or "application/xml" || mediaType?.EndsWith("+xml", StringComparison.Ordinal) == true;

    private static string Decode(ReadOnlySpan<byte> bytes, Encoding? encoding, string uri)
    {
        // A byte order mark settles which form of Unicode it is, but is plain text in any other encoding.
        if ((encoding is null or UTF8Encoding || Encodings.IsWide(encoding))
            && Encodings.FromByteOrderMark(bytes) is { } marked)
        {
            encoding = marked;
            bytes = bytes[marked.Preamble.Length..];
        }

        var strict = (Encoding)(encoding ?? Encoding.UTF8).Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return strict.GetString(bytes);
        }
        catch (DecoderFallbackException error)
        {
            var cause = $"{XmlSource.NameOf(uri)} is not valid {strict.WebName} at byte {error.Index + 1}";
            throw encoding is null
                ? ErrorCode.FOUT1200.Error($"{cause}; give its encoding as the second argument of unparsed-text")
                : ErrorCode.FOUT1190.Error(cause);
        }
        catch (OutOfMemoryException)
        {
            throw ErrorCode.XPDY0130.Error($"{XmlSource.NameOf(uri)} is too large to hold as one string");
        }
    }

    private Resource Open(string uri) => settings.Texts?.Invoke(uri) is var (content, name)
        ? new Resource(content, name)
        : settings.Parsing.Access.OpenResource(uri, ErrorCode.FOUT1170, settings.Cancellation);

    private byte[] ReadJson(string uri)
    {
        var resource = Open(uri);
        using var stream = resource.Content;
        var bytes = ResourceAccess.ReadAll(stream, uri, ErrorCode.FOUT1170);
        var encoding = resource.Encoding is { } name ? Named(name) : Encodings.FromZeros(bytes) ?? Encoding.UTF8;
        return encoding is UTF8Encoding && Utf8.IsValid(bytes)
            ? bytes.ToArray()
            : Encoding.UTF8.GetBytes(Decode(bytes, encoding, uri));
    }

    private string Read(string uri, Encoding? requested)
    {
        var resource = Open(uri);
        using var stream = resource.Content;
        var bytes = ResourceAccess.ReadAll(stream, uri, ErrorCode.FOUT1170);
        var encoding = resource.Encoding is { } external ? Named(external)
            : IsXml(resource.MediaType) ? Declared(bytes) ?? Encoding.UTF8
            : requested ?? Declared(bytes);
        return Decode(bytes, encoding, uri);
    }
}

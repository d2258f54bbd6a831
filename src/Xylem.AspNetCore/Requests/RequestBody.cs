using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.AspNetCore;

/// <summary>Reads the body of a request within the limits, and parses it. Each fault is an answer of 4xx.</summary>
internal static class RequestBody
{
    private static readonly ResourceAccess Nothing = new() { AllowsFiles = false, AllowsEnvironment = false };

    public static async ValueTask<ArraySegment<byte>> ReadAsync(HttpContext http, int limit, CancellationToken deadline)
    {
        if (http.Features.Get<IHttpRequestBodyDetectionFeature>() is { CanHaveBody: false })
            return ArraySegment<byte>.Empty;
        if (http.Request.ContentLength > limit)
            throw TooLarge(limit);
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server
            && server.MaxRequestBodySize < limit)
        {
            server.MaxRequestBodySize = limit;
        }

        try
        {
            using var body = new BoundedStream(limit, TooLarge, deadline);
            await http.Request.Body.CopyToAsync(body, deadline);
            return body.Bytes;
        }
        catch (OperationCanceledException)
        {
            throw new HttpError(StatusCodes.Status408RequestTimeout, "The body took too long to arrive.");
        }
        catch (Exception error) when (ResourceAccess.IsReadFailure(error))
        {
            throw new HttpError((error as BadHttpRequestException)?.StatusCode ?? 400, "The body cannot be read.");
        }
    }

    /// <summary>The body as a document. It can reach no file, and its entities cannot outgrow the size limit.</summary>
    public static Node ParseXml(this ServiceRequest request, bool refusesDoctype = false)
    {
        var limits = request.Site.Options;
        var options = new ParseOptions
        {
            Access = Nothing,
            RefusesDoctype = refusesDoctype,
            DepthLimit = limits.MaxDepth,
            ExpansionLimit = limits.MaxRequestBodySize,
            Cancellation = request.Cancellation,
        };

        // The parser would inflate it, past the limit on size.
        if (request.Body.AsSpan() is [0x1F, 0x8B, ..])
            throw new HttpError(StatusCodes.Status415UnsupportedMediaType, "The body is compressed.");

        try
        {
            return EncodingOf(request) is null
                ? DocumentParser.Parse(request.OpenBody(), null, options)
                : DocumentParser.Parse(request.ReadText(), null, options);
        }
        catch (XylemException error)
        {
            throw Malformed("XML", error);
        }
    }

    /// <summary>The body as <c>fn:parse-json</c> would give it.</summary>
    public static Sequence ParseJson(this ServiceRequest request)
    {
        var utf8 = Encoding.UTF8.GetBytes(request.Decode());
        try
        {
            var reader = new Utf8JsonReader(utf8, new JsonReaderOptions { MaxDepth = request.Site.Options.MaxDepth });
            while (reader.Read())
                request.Cancellation.ThrowIfCancellationRequested();
            return JsonParser.Parse(JsonStrings.EscapeForbidden(utf8), null);
        }
        catch (Exception error) when (error is JsonException or XylemException)
        {
            throw Malformed("JSON", error);
        }
    }

    public static string ReadText(this ServiceRequest request) => Checked(request.Decode(), "The body");

    public static MemoryStream OpenBody(this ServiceRequest request) =>
        new(request.Body.Array!, request.Body.Offset, request.Body.Count, writable: false);

    /// <summary>Refuses a text that no XQuery string can hold.</summary>
    public static string Checked(string text, string subject) => XmlChars.FindForbidden(text) is >= 0 and var character
        ? throw HttpError.BadRequest($"{subject} has the character U+{character:X4}, which XML does not allow.")
        : text;

    private static string Decode(this ServiceRequest request)
    {
        ReadOnlySpan<byte> bytes = request.Body;
        var marked = Encodings.FromByteOrderMark(bytes);
        var strict = (Encoding)(marked ?? EncodingOf(request) ?? Encoding.UTF8).Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return strict.GetString(bytes[(marked?.Preamble.Length ?? 0)..]);
        }
        catch (DecoderFallbackException)
        {
            throw HttpError.BadRequest($"The body is not valid {strict.WebName}.");
        }
    }

    private static Encoding? EncodingOf(ServiceRequest request) =>
        request.ContentType?.Charset is { Length: > 0 } charset
            ? Encodings.Find(HeaderUtilities.RemoveQuotes(charset).ToString())
                ?? throw new HttpError(StatusCodes.Status415UnsupportedMediaType, $"There is no charset {charset}.")
            : null;

    private static HttpError Malformed(string format, Exception error)
    {
        var place = error is XylemException { Location: { Line: > 0 } at } ? $" at {at.Line}:{at.Column}" : "";
        return HttpError.BadRequest($"The body cannot be read as {format}{place}: {error.Message}");
    }

    private static HttpError TooLarge(int limit) =>
        new(StatusCodes.Status413PayloadTooLarge, $"The body is larger than {limit} bytes.");
}

using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Xylem.Model;
using Xylem.Serialization;

namespace Xylem.AspNetCore;

/// <summary>Turns a function's result into bytes and a media type.</summary>
internal sealed class Representation(SerializationParameters declared)
{
    private readonly MediaTypeHeaderValue? declaredType = declared[Parameter.MediaType] is not { } text ? null
        : MediaTypeHeaderValue.TryParse(text, out var type) && RestResponse.IsHeaderValue(text) ? type.CopyAsReadOnly()
        : throw ErrorCode.SEPM0016.Error($"{Errors.Quote(text)} is not a media type");

    // A function nearly always answers in one format.
    private Format? recent;

    public SerializationParameters Declared => declared;

    /// <summary>A reply with the declared media type, or else the negotiated one, or else that of the value.</summary>
    public Reply Reply(Sequence value, ServiceRequest request, MediaTypeHeaderValue? negotiated)
    {
        var type = declaredType ?? (negotiated is { MatchesAllSubTypes: false } ? negotiated : null);
        var method = declared.Method ?? MethodFor(value, type);
        if (value.IsEmpty && declared.Method != "json")
            return new Reply(StatusCodes.Status204NoContent, null, default);
        if (declared.Method is null && value is { Count: 1, Single.Kind: ItemKind.Base64Binary or ItemKind.HexBinary })
            return Binary(XdmItem.Of(value.Single).As<byte[]>(), type, request.Site.Options.MaxResponseBodySize);

        var format = recent is { } known && known.Method == method && ReferenceEquals(known.Type, type)
            ? known
            : recent = FormatOf(method, type);
        return new Reply(StatusCodes.Status200OK, format.ContentType, request.Serialize(value, format.Parameters));
    }

    private static Reply Binary(byte[] bytes, MediaTypeHeaderValue? type, int limit) => bytes.Length <= limit
        ? new Reply(StatusCodes.Status200OK, type?.ToString() ?? "application/octet-stream", bytes)
        : throw ServiceRequest.TooLarge(limit);

    // Under a type of markup even a string is escaped, since it may have come from the request.
    private static string MethodFor(Sequence value, MediaTypeHeaderValue? type) =>
        type?.MediaType.Value?.ToLowerInvariant() switch
        {
            "text/html" => "html",
            "application/xhtml+xml" => "xhtml",
            { } media when BodySource.IsFormat(media, "json") => "json",
            { } media when BodySource.IsFormat(media, "xml") => "xml",
            { } media when media.StartsWith("text/", StringComparison.Ordinal) => "text",
            _ when value.IsEmpty || value.First.IsNode => "xml",
            _ when value.First.Kind.IsFunction => "json",
            _ => value.IsMany && !value.IsRange && Array.Exists(value.ToArray(), item => item.IsNode) ? "xml" : "text",
        };

    private static bool NeedsDeclaration(SerializationParameters parameters) =>
        !parameters.EncodingName.Equals("UTF-8", StringComparison.OrdinalIgnoreCase)
        || parameters[Parameter.Standalone] is not null
        || parameters[Parameter.Version] is not null;

    private Format FormatOf(string method, MediaTypeHeaderValue? type)
    {
        var parameters = declared.With(Parameter.Method, method);
        if (declared[Parameter.Encoding] is null && type?.Charset is { Length: > 0 } charset)
            parameters = parameters.With(Parameter.Encoding, HeaderUtilities.RemoveQuotes(charset).ToString());
        if (method is "xml" or "xhtml" && !NeedsDeclaration(parameters))
            parameters = parameters.With(Parameter.OmitXmlDeclaration, declared[Parameter.OmitXmlDeclaration] ?? "yes");

        var header = type?.Copy() ?? new MediaTypeHeaderValue(parameters.MediaType);
        header.Charset = parameters.EncodingName.ToLowerInvariant();
        return new Format(method, type, parameters, header.ToString());
    }

    private sealed record Format(
        string Method, MediaTypeHeaderValue? Type, SerializationParameters Parameters, string ContentType);
}

using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;
using Xylem.Model;

namespace Xylem.AspNetCore;

/// <summary>The part of a request that gives a parameter its value.</summary>
internal abstract class ArgumentSource
{
    /// <summary>The request header that it reads, if any.</summary>
    public virtual string? Header => null;

    public abstract Sequence Read(ServiceRequest request, SequenceType type);

    // A parameter with an atomic type casts an untyped value. Any other gets a string.
    protected static Item Text(string? text, SequenceType type)
    {
        text = RequestBody.Checked(text ?? "", "A value of the request");
        return type.ItemType is AtomicItemType && type.ItemType != ItemType.String
            ? Item.Untyped(text)
            : Item.String(text);
    }

    protected static Sequence Texts(StringValues values, Sequence fallback, SequenceType type) => values.Count switch
    {
        0 => fallback,
        1 => Text(values[0], type),
        _ => Sequence.From(values.Select(value => Text(value, type))),
    };
}

internal sealed class PathSource(int index) : ArgumentSource
{
    public override Sequence Read(ServiceRequest request, SequenceType type) => Text(request.PathValues[index], type);
}

internal sealed class QuerySource(string name, Sequence fallback) : ArgumentSource
{
    // HttpRequest.Query would ignore the case of names.
    public override Sequence Read(ServiceRequest request, SequenceType type)
    {
        var values = StringValues.Empty;
        foreach (var pair in new QueryStringEnumerable(request.Http.Request.QueryString.Value))
        {
            if (pair.DecodeName().Span.SequenceEqual(name))
                values = StringValues.Concat(values, pair.DecodeValue().ToString());
        }

        return Texts(values, fallback, type);
    }
}

internal sealed class HeaderSource(string name, Sequence fallback) : ArgumentSource
{
    public override string Header => name;

    // A date or a user agent has commas too, so a list is cut only for a parameter that can take one.
    public override Sequence Read(ServiceRequest request, SequenceType type)
    {
        var headers = request.Http.Request.Headers;
        var isList = type.Occurrence.AllowsMany && type != SequenceType.Any;
        StringValues values = isList ? headers.GetCommaSeparatedValues(name) : headers[name];
        return Texts(isList || values.Count <= 1 ? values : values.ToString(), fallback, type);
    }
}

internal sealed class CookieSource(string name, Sequence fallback) : ArgumentSource
{
    public override string Header => HeaderNames.Cookie;

    public override Sequence Read(ServiceRequest request, SequenceType type) =>
        Texts(request.Http.Request.Cookies[name], fallback, type);
}

/// <summary>A field of a form. The files of a multipart form are a map from their names to their bytes.</summary>
internal sealed class FormSource(string name, Sequence fallback) : ArgumentSource
{
    public override Sequence Read(ServiceRequest request, SequenceType type)
    {
        if (request.Body.Count == 0 || !request.Http.Request.HasFormContentType)
            return fallback;

        var form = FormOf(request);
        if (form.Files.GetFiles(name) is not { Count: > 0 } files)
            return Texts(form[name], fallback, type);

        var map = new MapBuilder();
        foreach (var file in files)
        {
            var bytes = new byte[file.Length];
            file.OpenReadStream().ReadExactly(bytes);
            map.Set(Text(file.FileName, SequenceType.String), XdmValues.Of(bytes));
        }

        return map.Build();
    }

    private static IFormCollection FormOf(ServiceRequest request)
    {
        try
        {
            // The body is in memory by now, so this does not block.
            request.Http.Request.Body = request.OpenBody();
            return request.Http.Request.Form;
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw HttpError.BadRequest("The body is not a valid form, or it has too many fields.");
        }
    }
}

/// <summary>The body, as its media type says: a document, JSON as maps and arrays, text, or bytes.</summary>
internal sealed class BodySource : ArgumentSource
{
    public override Sequence Read(ServiceRequest request, SequenceType type)
    {
        if (request.Body.Count == 0)
            return type == SequenceType.String ? Item.String("") : Sequence.Empty;
        if (type.ItemType is AtomicItemType { Type: AtomicType { Kind: ItemKind.Base64Binary } })
            return XdmValues.Of(request.Body.ToArray());
        if (type.ItemType == ItemType.String)
            return Item.String(request.ReadText());

        var media = request.ContentType?.MediaType.ToString().ToLowerInvariant() ?? "";
        return IsFormat(media, "xml") ? Document(request.ParseXml(), type)
            : IsFormat(media, "json") ? Json(request, type)
            : media.StartsWith("text/", StringComparison.Ordinal) || media == "application/x-www-form-urlencoded"
                ? Text(request.ReadText(), type)
                : XdmValues.Of(request.Body.ToArray());
    }

    public static bool IsFormat(string media, string format) =>
        media.EndsWith(format, StringComparison.OrdinalIgnoreCase) && media[..^format.Length] is [.., '/' or '+'];

    private static Node Document(Node document, SequenceType type) =>
        type.ItemType is NodeTest && !type.Matches(document)
            ? document.Children.First(node => node.Kind == NodeKind.Element)
            : document;

    // JSON has one kind of number, which is to suit any numeric parameter that can hold it.
    private static Sequence Json(ServiceRequest request, SequenceType type) =>
        request.ParseJson() is var value
        && value.First.IsDouble && type.ItemType is AtomicItemType && !type.Matches(value)
            ? Item.Untyped(request.ReadText())
            : value;
}

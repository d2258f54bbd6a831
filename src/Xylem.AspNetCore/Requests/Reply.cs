using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Net.Http.Headers;

namespace Xylem.AspNetCore;

internal readonly record struct Header(string Name, string Value)
{
    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A whole response. None is sent before it is complete, so a late error still has its status.</summary>
internal sealed record Reply(int Status, string? ContentType, ReadOnlyMemory<byte> Body)
{
    public IReadOnlyList<Header> Headers { get; init; } = [];

    public string? Reason { get; init; }

    public static Reply Of(HttpError error)
    {
        var text = error.Code is { } code ? $"{code}: {error.Message}\n" : $"{error.Message}\n";
        return new(error.Status, "text/plain; charset=utf-8", Encoding.UTF8.GetBytes(text))
        {
            Headers = [.. error.Headers, new(HeaderNames.XContentTypeOptions, "nosniff")],
        };
    }

    public string? Header(string name)
    {
        for (var i = 0; i < Headers.Count; i++)
        {
            if (Headers[i].Is(name))
                return Headers[i].Value;
        }

        return null;
    }

    public Reply With(string name, string value) => this with { Headers = [.. Headers, new(name, value)] };

    public async ValueTask WriteAsync(HttpContext http)
    {
        var response = http.Response;
        response.StatusCode = IsKnownTo(http.Request) ? StatusCodes.Status304NotModified : Status;
        if (Reason is not null && response.StatusCode == Status)
            http.Features.GetRequiredFeature<IHttpResponseFeature>().ReasonPhrase = Reason;
        for (var i = 0; i < Headers.Count; i++)
            response.Headers.Append(Headers[i].Name, Headers[i].Value);
        if (response.StatusCode is 204 or 205 or 304)
            return;

        (response.ContentType, response.ContentLength) = (ContentType, Body.Length);
        if (!HttpMethods.IsHead(http.Request.Method))
            await response.BodyWriter.WriteAsync(Body);
    }

    private bool IsKnownTo(HttpRequest request) =>
        Status == StatusCodes.Status200OK
        && Header(HeaderNames.ETag) is { } header
        && (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method))
        && EntityTagHeaderValue.TryParseList(request.Headers.IfNoneMatch, out var known)
        && EntityTagHeaderValue.TryParse(header, out var tag)
        && known.Any(other => other.Equals(EntityTagHeaderValue.Any) || other.Compare(tag, useStrongComparison: false));
}

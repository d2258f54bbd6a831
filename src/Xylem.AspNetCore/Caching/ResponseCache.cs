using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using Xylem.Contexts;

namespace Xylem.AspNetCore;

/// <summary>Keeps the replies to GET that were made only from the request and from monitored things.</summary>
internal sealed class ResponseCache(long capacity)
{
    private const int BytesPerDependency = 256;

    private readonly BoundedCache<(long Route, string Request), Entry> entries = new(capacity);

    public Reply Answer(Route route, ServiceRequest request)
    {
        var http = request.Http.Request;
        if (capacity == 0 || route.VariesBy is not { } headers || request.Body.Count > 0
            || !(HttpMethods.IsGet(http.Method) || HttpMethods.IsHead(http.Method)))
        {
            return route.Answer(request);
        }

        var key = (route.Id, Request: KeyOf(request, headers));
        if (entries.Find(key) is { Sources.HasChanged: false } known && request.Monitor.IsMonitorable)
            return known.Reply;

        var reply = route.Answer(request);
        if (!request.Monitor.IsMonitorable || !MayKeep(reply))
            return reply;

        reply = reply.Header(HeaderNames.ETag) is null ? reply.With(HeaderNames.ETag, TagOf(reply)) : reply;
        var text = key.Request.Length + reply.Headers.Sum(header => header.Name.Length + header.Value.Length);
        var size = reply.Body.Length + (2L * text) + (BytesPerDependency * (2 + request.Monitor.Count));
        entries.Keep(key, new Entry(reply with { Body = reply.Body.ToArray() }, request.Monitor), size);
        return reply;
    }

    private static bool MayKeep(Reply reply) =>
        reply.Status == StatusCodes.Status200OK
        && !reply.Headers.Any(header => header.Is(HeaderNames.SetCookie) || (header.Is(HeaderNames.CacheControl)
            && (!CacheControlHeaderValue.TryParse(header.Value, out var rules) || rules.NoStore || rules.Private)));

    // Each part has its length before it, so that no two requests have one key.
    private static string KeyOf(ServiceRequest request, IReadOnlyList<string> headers)
    {
        var key = new StringBuilder();
        foreach (var value in request.PathValues)
            Append(value);
        Append(request.Http.Request.QueryString.Value);
        Append(request.Produces?.ToString());
        foreach (var name in headers)
        {
            key.Append(';');
            foreach (var value in request.Http.Request.Headers[name])
                Append(value);
        }

        return key.ToString();

        void Append(string? part) => key.Append(part?.Length ?? 0).Append(':').Append(part);
    }

    private static string TagOf(Reply reply)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(Encoding.UTF8.GetBytes($"{reply.ContentType}\n"));
        hash.AppendData(reply.Body.Span);
        return $"\"{Base64Url.EncodeToString(hash.GetHashAndReset().AsSpan(0, 15))}\"";
    }

    private sealed record Entry(Reply Reply, ResponseMonitor Sources);
}

using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Xylem.AspNetCore;

internal static class RequestPath
{
    /// <summary>The decoded segments of the part of a request's path that is left for the folder.</summary>
    public static string[] Segments(HttpContext http, object? routeValue)
    {
        var path = routeValue as string ?? "";
        var segments = path.Split('/', StringSplitOptions.RemoveEmptyEntries);
        if (path.Contains("%2F", StringComparison.OrdinalIgnoreCase))
            DecodeSlashes(segments, http.Features.Get<IHttpRequestFeature>()?.RawTarget ?? "");
        return segments;
    }

    // The server decodes all but %2F, so only the raw target tells an escaped slash from an escaped "%2F".
    private static void DecodeSlashes(string[] segments, string target)
    {
        var raw = target.Split('?')[0].Split('/', StringSplitOptions.RemoveEmptyEntries);
        for (var i = 1; i <= segments.Length; i++)
        {
            var plain = WithSlashes(segments[^i]);
            var exact = i <= raw.Length ? Uri.UnescapeDataString(raw[^i]) : plain;
            segments[^i] = WithSlashes(exact) == plain ? exact : plain;
        }
    }

    private static string WithSlashes(string text) => text.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);
}

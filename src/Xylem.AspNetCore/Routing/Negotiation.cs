using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Xylem.AspNetCore;

/// <summary>How well a route suits the method and media types of a request. Zero is not at all.</summary>
internal static class Negotiation
{
    public static int OfMethod(Route route, string method) =>
        route.Methods.Count == 0 ? 1
        : route.Methods.Contains(method) ? 3
        : HttpMethods.IsHead(method) && route.Methods.Contains(HttpMethods.Get) ? 2
        : 0;

    public static int OfContent(Route route, HttpRequest request) =>
        route.Consumes.Count == 0 ? 1
        : MediaTypeHeaderValue.TryParse(request.ContentType, out var sent)
            ? route.Consumes.Max(range => Covers(range, sent) ? 2 + Precision(range) : 0)
            : 0;

    /// <summary>The best of the types that a route produces. One that names none comes after all that suit.</summary>
    public static (double Quality, MediaTypeHeaderValue? Type) OfAccept(Route route, HttpRequest request)
    {
        if (route.Produces.Count == 0)
            return (double.Epsilon, null);

        var accepted = MediaTypeHeaderValue.TryParseList(request.Headers.Accept, out var ranges) ? ranges : [];
        return route.Produces.Select(type => (Quality: QualityOf(type, accepted), Type: type)).MaxBy(o => o.Quality);
    }

    // The most precise range that covers a type decides, so that "text/*, text/html;q=0" refuses HTML.
    private static double QualityOf(MediaTypeHeaderValue type, IList<MediaTypeHeaderValue> accepted) =>
        accepted.Count == 0 ? 1
        : accepted.Where(range => Covers(range, type) || Covers(type, range)).MaxBy(Precision) is { } best
            ? (best.Quality ?? 1) * (1 + (Precision(best) / 1e6))
            : 0;

    private static bool Covers(MediaTypeHeaderValue range, MediaTypeHeaderValue type) =>
        range.MatchesAllTypes || (range.Type.Equals(type.Type, StringComparison.OrdinalIgnoreCase)
            && (range.MatchesAllSubTypes || range.SubType.Equals(type.SubType, StringComparison.OrdinalIgnoreCase)));

    private static int Precision(MediaTypeHeaderValue range) =>
        range.MatchesAllTypes ? 0 : range.MatchesAllSubTypes ? 1 : 2;
}

using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace Xylem.AspNetCore;

/// <summary>A route for a request, with the values of its path and the media type that it is to produce.</summary>
internal readonly record struct RouteMatch(Route Route, string[] PathValues, MediaTypeHeaderValue? Produces);

/// <summary>Chooses a request's route: by its path, then by its method, then by its media types.</summary>
internal sealed class RouteTable(IEnumerable<Route> all)
{
    private readonly Route[] routes =
        [.. all.OrderBy(r => r.Path, Comparer<PathTemplate>.Create(PathTemplate.Compare))];

    public bool Knows(string[] path)
    {
        foreach (var route in routes)
        {
            if (route.Path.Match(path) is not null)
                return true;
        }

        return false;
    }

    /// <exception cref="HttpError">No route takes the request, or two have an equal claim.</exception>
    public RouteMatch Select(HttpRequest request, string[] path)
    {
        (RouteMatch? best, Route? rival, (int, int, double) bestFit) = (null, null, default);
        foreach (var route in routes)
        {
            if (best is { } found && PathTemplate.Compare(found.Route.Path, route.Path) != 0)
                break;
            if (route.Path.Match(path) is not { } values)
                continue;

            var (quality, type) = Negotiation.OfAccept(route, request);
            var fit = (Negotiation.OfMethod(route, request.Method), Negotiation.OfContent(route, request), quality);
            if (fit is not ( > 0, > 0, > 0))
                continue;

            if (fit.CompareTo(bestFit) > 0)
                (best, rival, bestFit) = (new RouteMatch(route, values, type), null, fit);
            else if (fit == bestFit && Equals(type, best?.Produces))
                rival = route;
        }

        return rival is null ? best ?? throw Refusal(request, path) : throw Conflict(best!.Value.Route, rival);
    }

    private static HttpError Conflict(Route first, Route second) =>
        new(StatusCodes.Status500InternalServerError, "More than one function matches the request.")
        {
            Detail = $"{first} and {second} match the same request",
        };

    private static string Names(IEnumerable<MediaTypeHeaderValue> types) =>
        string.Join(", ", types.Select(type => type.MediaType).Distinct());

    private HttpError Refusal(HttpRequest request, string[] path)
    {
        var atPath = Array.FindAll(routes, route => route.Path.Match(path) is not null);
        if (atPath.Length == 0)
            return new(StatusCodes.Status404NotFound, "No function has this path.");

        var byMethod = Array.FindAll(atPath, route => Negotiation.OfMethod(route, request.Method) > 0);
        if (byMethod.Length == 0)
        {
            var methods = atPath.SelectMany(route => route.Methods).ToList();
            if (methods.Contains(HttpMethods.Get))
                methods.Add(HttpMethods.Head);
            var allowed = string.Join(", ", methods.Distinct().Order(StringComparer.Ordinal));
            return new(StatusCodes.Status405MethodNotAllowed, $"This path takes {allowed}.")
            {
                Headers = [new(HeaderNames.Allow, allowed)],
            };
        }

        var byContent = Array.FindAll(byMethod, route => Negotiation.OfContent(route, request) > 0);
        var (taken, given) = (byMethod.SelectMany(r => r.Consumes), byContent.SelectMany(r => r.Produces));
        return byContent.Length == 0
            ? new(StatusCodes.Status415UnsupportedMediaType, $"This path takes {Names(taken)}.")
            : new(StatusCodes.Status406NotAcceptable, $"This path gives {Names(given)}.");
    }
}

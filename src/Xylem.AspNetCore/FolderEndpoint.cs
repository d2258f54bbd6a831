using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Xylem.Contexts;

namespace Xylem.AspNetCore;

/// <summary>Takes a request through its steps: routing, the body, the cache, the route and the reply.</summary>
internal sealed class FolderEndpoint(Site site) : IRouteConstraint
{
    public const string PathKey = "xqueryPath";

    private static readonly RequestContext Context = new();

    private readonly ModuleFolder modules = new(site);
    private readonly ResponseCache cache = new(site.Options.CacheSize);

    public bool Match(
        HttpContext? httpContext,
        IRouter? route,
        string routeKey,
        RouteValueDictionary values,
        RouteDirection direction) =>
        httpContext is not null && modules.CurrentRoutes().Knows(RequestPath.Segments(httpContext, values[PathKey]));

    public async Task AnswerAsync(HttpContext http)
    {
        // Middleware may have started the context, to put objects into it.
        using var scope = site.Broker.IsStarted(Context) ? null : site.Broker.StartScope(Context);
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(http.RequestAborted);
        deadline.CancelAfter(site.Options.Timeout);
        var request = new ServiceRequest(http, site, deadline.Token);
        Route? route = null;
        Reply reply;
        try
        {
            var path = RequestPath.Segments(http, http.Request.RouteValues[PathKey]);
            (route, request.PathValues, request.Produces) = modules.Routes.Select(http.Request, path);
            request.Body = await RequestBody.ReadAsync(http, site.Options.MaxRequestBodySize, deadline.Token);
            reply = route.Updates ? await UpdateAsync(route, request) : cache.Answer(route, request);
        }
        catch (Exception) when (http.RequestAborted.IsCancellationRequested)
        {
            return;
        }
        catch (Exception error)
        {
            var failure = HttpError.Of(error, site, route);
            reply = route?.Explain(failure) ?? Reply.Of(failure);
        }

        await reply.WriteAsync(http);
    }

    private async Task<Reply> UpdateAsync(Route route, ServiceRequest request)
    {
        await site.Writer.WaitAsync(request.Cancellation);
        try
        {
            return route.Answer(request);
        }
        finally
        {
            site.Writer.Release();
        }
    }
}

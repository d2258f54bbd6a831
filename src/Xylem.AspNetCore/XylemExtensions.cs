using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Xylem.Contexts;

namespace Xylem.AspNetCore;

/// <summary>Serves XQuery modules from an ASP.NET Core application.</summary>
public static class XylemExtensions
{
    /// <summary>Adds what <see cref="MapXQuery"/> uses, and sets the options that every folder starts from.</summary>
    /// <remarks>Unless a <see cref="VariablesBroker"/> is registered, it registers the default one.</remarks>
    public static IServiceCollection AddXylem(this IServiceCollection services, Action<XylemOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        services.AddLogging().AddRoutingCore().AddOptions<XylemOptions>().Configure(configure ?? (_ => { }));
        services.TryAddSingleton(VariablesBroker.Default);
        return services;
    }

    /// <summary>
    /// Compiles the library modules in and below a folder, and answers requests with the functions that they expose.
    /// </summary>
    /// <param name="endpoints">The application, or a route group whose prefix then comes before every path.</param>
    /// <param name="folder">A path, which if relative starts at the application's content root.</param>
    /// <param name="configure">Changes the options for this folder alone.</param>
    /// <returns>A builder with which to require authorization, CORS and the like.</returns>
    /// <exception cref="DirectoryNotFoundException">There is no such folder.</exception>
    public static IEndpointConventionBuilder MapXQuery(
        this IEndpointRouteBuilder endpoints, string folder, Action<XylemOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentException.ThrowIfNullOrEmpty(folder);
        var services = endpoints.ServiceProvider;
        var contentRoot = services.GetService<IHostEnvironment>()?.ContentRootPath ?? "";
        var path = Path.GetFullPath(Path.Combine(contentRoot, folder));
        if (!Directory.Exists(path))
            throw new DirectoryNotFoundException($"There is no folder {path}.");

        var options = services.GetRequiredService<IOptions<XylemOptions>>().Value.Copy();
        configure?.Invoke(options);
        var logger = services.GetRequiredService<ILoggerFactory>().CreateLogger("Xylem.AspNetCore");
        var broker = services.GetService<VariablesBroker>() ?? VariablesBroker.Default;
        var endpoint = new FolderEndpoint(new Site(path, options, logger, broker));

        // The constraint leaves other paths to the rest of the application, such as its static files.
        var pattern = RoutePatternFactory.Parse(
            $"/{{**{FolderEndpoint.PathKey}}}", null, new RouteValueDictionary { [FolderEndpoint.PathKey] = endpoint });
        return endpoints.Map(pattern, endpoint.AnswerAsync).WithDisplayName($"XQuery {Path.GetFileName(path)}");
    }
}

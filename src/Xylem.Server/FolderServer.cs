using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Xylem.AspNetCore;

namespace Xylem.Server;

/// <summary>Serves one folder on Kestrel, until a signal comes or the command that started it is gone.</summary>
internal static class FolderServer
{
    public static async Task<int> RunAsync(string folder, string[] urls, string[] settings)
    {
        try
        {
            await using var app = Build(folder, urls, settings);
            await app.StartAsync();
            foreach (var url in app.Urls)
                Console.WriteLine($"Serving {folder} at {url}");
            new Thread(() => StopAtEndOfInput(app.Lifetime)) { IsBackground = true }.Start();
            await app.WaitForShutdownAsync();
            return 0;
        }
        catch (Exception error)
        {
            ErrorLog.Write("error", Explain(error, string.Join(';', urls)));
            return 1;
        }
    }

    // The empty builder reads no environment variable and no appsettings.json, which could change where it listens.
    private static WebApplication Build(string folder, string[] urls, string[] settings)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = Environment.CurrentDirectory });
        builder.WebHost.UseKestrelCore().UseUrls(urls).ConfigureKestrel(kestrel =>
        {
            // The folder's own limit applies.
            kestrel.Limits.MaxRequestBodySize = null;
            kestrel.AddServerHeader = false;
        });
        builder.Logging.AddProvider(new ErrorLog())
            .SetMinimumLevel(LogLevel.Warning)
            .AddFilter("Xylem", LogLevel.Information)
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.None);
        builder.Services.AddXylem(options => Settings.Apply(settings, options));

        var app = builder.Build();
        app.MapXQuery(folder);
        return app;
    }

    // The command holds the other end of this pipe, so it ends even if the command is killed.
    private static void StopAtEndOfInput(IHostApplicationLifetime lifetime)
    {
        using var input = Console.OpenStandardInput();
        input.CopyTo(Stream.Null);
        lifetime.StopApplication();
    }

    private static string Explain(Exception error, string urls) => error switch
    {
        { InnerException: AddressInUseException } =>
            $"cannot listen at {urls}: the port is in use; choose another with --urls",
        _ when error.GetBaseException() is SocketException cause => $"cannot listen at {urls}: {cause.Message}",
        _ => error.Message,
    };
}

using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Xylem.AspNetCore;
using Xylem.Contexts;

namespace Xylem.Tests.Web;

/// <summary>A temporary folder that Kestrel serves on loopback, with a secret beside it.</summary>
internal sealed class ServedFolder : IAsyncDisposable, ILoggerProvider, ILogger
{
    private readonly DirectoryInfo parent = Directory.CreateTempSubdirectory("xylem-web-");
    private WebApplication app;

    public string Root => Path.Combine(parent.FullName, "site");

    public HttpClient Client { get; } =
        new(new SocketsHttpHandler { UseProxy = false, UseCookies = false, AllowAutoRedirect = false });

    public VariablesBroker Broker { get; } = new();

    public ConcurrentQueue<string> Log { get; } = [];

    public static string Module(string declarations, string prefix = "m") =>
        $"module namespace {prefix} = 'urn:{prefix}'; {declarations}";

    public static Task<ServedFolder> StartAsync(
        string declarations, Action<XylemOptions>? configure = null, Action<WebApplication>? extend = null)
    {
        var folder = new ServedFolder();
        folder.Write("m.xqm", Module(declarations));
        return folder.StartAsync(configure, extend);
    }

    public async Task<ServedFolder> StartAsync(Action<XylemOptions>? configure, Action<WebApplication>? extend = null)
    {
        Write("../site-secret/secret.xml", "<secret>hunter2</secret>");
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = parent.FullName });
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Logging.AddProvider(this).AddFilter("Microsoft", LogLevel.Error);
        builder.Services.AddSingleton(Broker).AddXylem(options => options.ReloadInterval = TimeSpan.Zero);
        app = builder.Build();
        extend?.Invoke(app);
        app.MapXQuery("site", configure);
        await app.StartAsync();
        Client.BaseAddress = new Uri(app.Urls.Single());
        return this;
    }

    public void Write(string name, string text)
    {
        var path = Path.GetFullPath(Path.Combine(Root, name));
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
    }

    /// <summary>Sends a request such as "GET /path", with headers such as "Accept: text/html".</summary>
    public Task<HttpResponseMessage> SendAsync(string line, string? body = null, params string[] headers)
    {
        var request = new HttpRequestMessage(new HttpMethod(line.Split(' ')[0]), line.Split(' ', 2)[1])
        {
            Content = body is null ? null : new ByteArrayContent(Encoding.UTF8.GetBytes(body)),
        };
        foreach (var header in headers.Select(header => header.Split(": ", 2)))
        {
            if (!request.Headers.TryAddWithoutValidation(header[0], header[1]))
                request.Content.Headers.TryAddWithoutValidation(header[0], header[1]);
        }

        return Client.SendAsync(request);
    }

    /// <summary>The status and the body of the answer to a request.</summary>
    public async Task<string> AskAsync(string line, string? body = null, params string[] headers)
    {
        using var response = await SendAsync(line, body, headers);
        return $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}".TrimEnd();
    }

    /// <summary>The status line of the answer to a text that HttpClient would not send.</summary>
    public async Task<string> AskRawAsync(string request)
    {
        using var socket = new TcpClient();
        await socket.ConnectAsync(Client.BaseAddress.Host, Client.BaseAddress.Port);
        await socket.GetStream().WriteAsync(Encoding.ASCII.GetBytes(request));
        using var reader = new StreamReader(socket.GetStream());
        return await reader.ReadLineAsync();
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        if (app is not null)
            await app.DisposeAsync();
        parent.Delete(recursive: true);
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => this;

    void IDisposable.Dispose()
    {
    }

    IDisposable ILogger.BeginScope<TState>(TState state) => null;

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(
        LogLevel logLevel, EventId eventId, TState state, Exception error, Func<TState, Exception, string> formatter) =>
        Log.Enqueue($"{logLevel} {formatter(state, error)}");
}

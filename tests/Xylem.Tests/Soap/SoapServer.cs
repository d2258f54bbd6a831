using System.Collections.Concurrent;
using System.Net;
using System.Text;
using System.Xml.Linq;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Xylem.AspNetCore;

namespace Xylem.Tests.Soap;

/// <summary>Serves the folder Service on loopback.</summary>
public sealed class SoapServer : IAsyncLifetime
{
    public const int SizeLimit = 100_000;

    public static readonly XNamespace Envelope = "http://schemas.xmlsoap.org/soap/envelope/";

    private WebApplication app = null!;

    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "Soap", "Service");

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public ConcurrentQueue<string> Log { get; } = new();

    public static string Wrap(string body, string header = "") =>
        $"<s:Envelope xmlns:s='{Envelope}' xmlns:c='urn:example:calc' xmlns:xs='http://www.w3.org/2001/XMLSchema' "
        + $"xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>{header}<s:Body>{body}</s:Body></s:Envelope>";

    /// <summary>The name that an element's text stands for.</summary>
    public static XName NameIn(XElement element) => element.Value.Split(':') is [var prefix, var localName]
        ? element.GetNamespaceOfPrefix(prefix)! + localName
        : element.GetDefaultNamespace() + element.Value;

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders().AddProvider(new Recorder(Log));
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddXylem(options => options.MaxRequestBodySize = options.MaxResponseBodySize = SizeLimit);
        app = builder.Build();
        app.MapXQuery(Folder);
        await app.StartAsync();
        Client.BaseAddress = new Uri(app.Urls.Single());
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await app.DisposeAsync();
    }

    /// <summary>Gives the entry of the response's body.</summary>
    public async Task<XElement> Post(
        string request, HttpStatusCode status = HttpStatusCode.OK, string path = "/calc", Encoding? encoding = null)
    {
        using var response = await Client.PostAsync(path, new StringContent(request, encoding, "text/xml"));
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(status == response.StatusCode, $"{response.StatusCode}: {text}");
        Assert.Equal("text/xml; charset=utf-8", response.Content.Headers.ContentType?.ToString());
        return XElement.Parse(text, LoadOptions.PreserveWhitespace).Element(Envelope + "Body")!.Elements().Single();
    }

    public async Task<(XName Code, string Reason)> Fault(string request)
    {
        var fault = await Post(request, HttpStatusCode.InternalServerError);
        Assert.Equal(Envelope + "Fault", fault.Name);
        return (NameIn(fault.Element("faultcode")!), fault.Element("faultstring")!.Value);
    }

    private sealed class Recorder(ConcurrentQueue<string> lines) : ILoggerProvider, ILogger
    {
        public ILogger CreateLogger(string categoryName) => this;

        public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Warning;

        public IDisposable BeginScope<TState>(TState state) => null;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception exception,
            Func<TState, Exception, string> formatter) => lines.Enqueue(formatter(state, exception));

        public void Dispose()
        {
        }
    }
}

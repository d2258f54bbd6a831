using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Xylem.Tests.Cli;

namespace Xylem.Tests.Wsdl;

/// <summary>Runs the command against a web application that the test starts on loopback.</summary>
public abstract class LoopbackHost : CommandTest, IAsyncLifetime
{
    private WebApplication app;

    protected string Url => app.Urls.Single();

    public async Task InitializeAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        Register(builder.Services.AddRouting());
        Map(app = builder.Build());
        await app.StartAsync();
        OnStarted();
    }

    public async Task DisposeAsync() => await app.DisposeAsync();

    protected virtual void Register(IServiceCollection services)
    {
    }

    protected virtual void OnStarted()
    {
    }

    protected abstract void Map(WebApplication application);
}

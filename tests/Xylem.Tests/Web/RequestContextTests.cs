using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Xylem.Contexts;

namespace Xylem.Tests.Web;

public sealed class RequestContextTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_object_of_one_request_never_reaches_another(bool isFromMiddleware)
    {
        await using var site = await ServedFolder.StartAsync(
            "",
            options => options.OnRequest = isFromMiddleware ? null : (http, _) => PutUser(http),
            app => app.Use(async (http, next) =>
            {
                var broker = http.RequestServices.GetRequiredService<VariablesBroker>();
                using var scope = isFromMiddleware ? broker.StartScope(new RequestContext()) : null;
                if (isFromMiddleware)
                    PutUser(http);
                await next(http);
            }));
        Serve(site, "request");

        await Parallel.ForAsync(0, 200, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (i, _) =>
            Assert.Equal($"200 {i}", await site.AskAsync("GET /a", null, $"X-User: {i}")));

        static void PutUser(HttpContext http) => http.RequestServices
            .GetRequiredService<VariablesBroker>()
            .Put(new RequestContext(), "value", new Component(http.Request.Headers["X-User"]));
    }

    [Fact]
    public async Task A_response_is_kept_until_a_shared_component_changes()
    {
        await using var site = await ServedFolder.StartAsync("");
        Serve(site, "unique");
        using var scope = site.Broker.StartScope(new UniqueContext());
        var component = new Component("old");
        site.Broker.Put(new UniqueContext(), "value", component);

        Assert.Equal("200 old", await site.AskAsync("GET /a"));
        component.Text = "new";
        Assert.Equal("200 old", await site.AskAsync("GET /a"));
        component.HasChanged = true;
        Assert.Equal("200 new", await site.AskAsync("GET /a"));
    }

    // A library module declares variables only in its own namespace, so a context's have a module to themselves.
    private static void Serve(ServedFolder site, string context)
    {
        var prefix = $"namespace c = '{VariablesBroker.NamespaceOf(context)}'";
        site.Write("c.xqm", $"module {prefix}; declare variable $c:value external;");
        site.Write("m.xqm", ServedFolder.Module(
            $"import module {prefix} at 'c.xqm'; declare %rest:path('/a') function m:f() {{ $c:value }};"));
    }

    private sealed class Component(string text) : IMonitored
    {
        public string Text { get; set; } = text;

        public bool HasChanged { get; set; }

        public override string ToString() => Text;
    }
}

using Microsoft.AspNetCore.Builder;
using Xylem.AspNetCore;

namespace Xylem.Tests.Web;

public sealed class ConfinementTests
{
    private const string Service = """
        declare %rest:path("/text") %rest:query-param("f", "{$f}") function m:text($f) { unparsed-text($f) };
        declare %rest:path("/doc") %rest:query-param("f", "{$f}") function m:doc($f) { doc($f) };
        declare %rest:path("/list") %rest:query-param("f", "{$f}") function m:list($f) {
          uri-collection($f) ! tokenize(., "/")[last()]
        };
        declare %rest:path("/env") function m:env() { count(available-environment-variables()) };
        declare %rest:POST("{$body}") %rest:path("/body") function m:body($body) {
          count($body), $body[. instance of node()]
        };
        declare %rest:path("/range") function m:range() { 1 to 1000000000000 };
        declare %rest:path("/loop") function m:loop() { count((1 to 1000000000000)[string(.) = "x"]) };
        declare %rest:path("/deep") function m:deep() { 1 + m:deep() };
        declare %updating %rest:path("/put") %rest:query-param("f", "{$f}") function m:put($f) { put(<new/>, $f) };
        declare %updating %rest:path("/add") function m:add() { insert node <b/> into doc("data.xml")/a };
        """;

    [Theory]
    [InlineData("../site-secret/secret.xml", "outside the folder")]
    [InlineData("%2e%2e/site-secret/secret.xml", "outside the folder")]
    [InlineData("out/secret.xml", "outside the folder")]
    [InlineData("..%2Fsite-secret/secret.xml", "outside the folder")]
    [InlineData("leak.xml", "outside the folder")]
    [InlineData("m.xqm", "source file")]
    [InlineData("./m.%78qm", "source file")]
    [InlineData("m.xqm.bak", "source file")]
    [InlineData("source.txt", "source file")]
    [InlineData(".env", "hidden")]
    public async Task A_query_reads_only_data_below_the_folder(string file, string cause)
    {
        await using var site = await StartAsync();

        Assert.Equal("200 <a/>", await site.AskAsync("GET /text?f=alias.xml"));
        Assert.StartsWith("500 err:FOUT1170", await site.AskAsync($"GET /text?f={Uri.EscapeDataString(file)}"));
        Assert.StartsWith("500 err:FODC0002", await site.AskAsync($"GET /doc?f={Uri.EscapeDataString(file)}"));
        Assert.Equal(2, site.Log.Count(line => line.Contains(cause)));
    }

    [Fact]
    public async Task A_listing_leaves_out_what_cannot_be_read()
    {
        await using var site = await StartAsync();

        Assert.Equal("200 alias.xml data.xml", await site.AskAsync("GET /list?f=."));
        Assert.Equal("204", await site.AskAsync("GET /list?f=*/*.xml"));
        Assert.StartsWith("500 err:FODC0002", await site.AskAsync("GET /list?f=.."));
    }

    [Fact]
    public async Task A_module_outside_the_folder_cannot_be_imported()
    {
        await using var site = await StartAsync();
        site.Write("../o.xqm", ServedFolder.Module("", "o"));
        site.Write("n.xqm", ServedFolder.Module(
            "import module 'urn:o' at '../o.xqm'; declare %rest:path('/n') function n:f() { 1 };", "n"));

        Assert.Equal("404", await site.AskAsync("GET /n"));
        Assert.Contains(site.Log, line => line.Contains("outside the folder"));
    }

    [Theory]
    [InlineData(false, "500 err:FOUT1170")]
    [InlineData(true, "200 0")]
    public async Task There_is_no_environment_and_no_network_unless_allowed(bool allowsNetwork, string expected)
    {
        await using var site = await StartAsync(options => options.AllowNetwork = allowsNetwork);

        Assert.Equal("200 0", await site.AskAsync("GET /env"));
        var response = await site.SendAsync($"GET /text?f={site.Client.BaseAddress}env");
        Assert.StartsWith(expected, $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}");
        Assert.Null(response.Headers.ETag);
    }

    [Fact]
    public async Task A_body_is_limited_in_size_and_depth()
    {
        await using var site = await StartAsync(options => (options.MaxRequestBodySize, options.MaxDepth) = (300, 2));
        const string Xml = "Content-Type: text/xml", Json = "Content-Type: application/json";
        var entities = $"<!ENTITY a '{new string('a', 100)}'><!ENTITY b '&a;&a;&a;&a;'>";

        Assert.Equal("200 1", await site.AskAsync("POST /body", new string('a', 300)));
        Assert.StartsWith("413", await site.AskAsync("POST /body", new string('a', 301)));
        Assert.StartsWith("413", await site.AskAsync("POST /body", new string('a', 301), "Transfer-Encoding: chunked"));
        Assert.Equal("200 1<a><a/></a>", await site.AskAsync("POST /body", "<a><a/></a>", Xml));
        Assert.StartsWith("400", await site.AskAsync("POST /body", "<a><a><a/></a></a>", Xml));
        Assert.Equal("200 1", await site.AskAsync("POST /body", "[[]]", Json));
        Assert.StartsWith("400", await site.AskAsync("POST /body", "[[[]]]", Json));
        Assert.StartsWith("400", await site.AskAsync("POST /body", $"<!DOCTYPE a [{entities}]><a>&b;</a>", Xml));
    }

    [Fact]
    public async Task A_body_cannot_name_a_file()
    {
        await using var site = await StartAsync();
        var body = $"<!DOCTYPE a [<!ENTITY e SYSTEM '{new Uri(Path.Combine(site.Root, ".env"))}'>]><a>&e;</a>";

        Assert.StartsWith("400", await site.AskAsync("POST /body", body, "Content-Type: text/xml"));
    }

    [Fact]
    public async Task Work_without_end_is_stopped()
    {
        await using var site = await StartAsync(options => options.Timeout = TimeSpan.FromMilliseconds(200));

        Assert.Equal("503 The query took too long.", await site.AskAsync("GET /loop"));
        Assert.Equal(
            "HTTP/1.1 408 Request Timeout",
            await site.AskRawAsync("POST /body HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\nhalf"));
    }

    [Fact]
    public async Task A_query_stops_when_its_client_goes()
    {
        using var leaving = new CancellationTokenSource();
        var ended = new TaskCompletionSource();
        await using var site = await ServedFolder.StartAsync(
            Service,
            options => (options.Timeout, options.OnRequest) = (Timeout.InfiniteTimeSpan, (_, _) => leaving.Cancel()),
            app => app.Use(async (http, next) =>
            {
                await next(http);
                ended.SetResult();
            }));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => site.Client.GetAsync("/loop", leaving.Token));
        await ended.Task.WaitAsync(TimeSpan.FromMinutes(2));
        Assert.DoesNotContain(site.Log, line => line.StartsWith("Error", StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_response_and_recursion_are_limited()
    {
        await using var site = await StartAsync(options => options.MaxResponseBodySize = 1000);

        Assert.Equal("500 The response is larger than 1000 bytes.", await site.AskAsync("GET /range"));
        Assert.StartsWith("500 err:XPDY0130", await site.AskAsync("GET /deep"));
    }

    [Fact]
    public async Task Nothing_is_written_by_default()
    {
        await using var site = await StartAsync();

        Assert.StartsWith("500 err:FOUP0002", await site.AskAsync("POST /add"));
        Assert.StartsWith("500 err:FOUP0002", await site.AskAsync("POST /put?f=new.xml"));
        Assert.Equal("<a/>", File.ReadAllText(Path.Combine(site.Root, "data.xml")));
        Assert.False(File.Exists(Path.Combine(site.Root, "new.xml")));
    }

    [Theory]
    [InlineData("new.xml", true)]
    [InlineData("../new.xml", false)]
    [InlineData("out/new.xml", false)]
    [InlineData("leak.xml", false)]
    [InlineData("new.xqm", false)]
    [InlineData("source.txt", false)]
    public async Task Writing_stays_among_the_data_below_the_folder(string file, bool isAllowed)
    {
        await using var site = await StartAsync(options => options.AllowWrites = true);
        var path = Path.Combine(site.Root, file);

        Assert.StartsWith(isAllowed ? "204" : "500 err:FOUP0002", await site.AskAsync($"POST /put?f={file}"));
        Assert.Equal(isAllowed, File.Exists(path) && File.ReadAllText(path).Trim() == "<new/>");
    }

    [Fact]
    public async Task Concurrent_updates_all_count()
    {
        await using var site = await StartAsync(options => options.AllowWrites = true);

        var answers = await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => site.AskAsync("POST /add")));
        Assert.All(answers, answer => Assert.Equal("204", answer));
        var added = string.Concat(answers.Select(_ => "<b/>"));
        Assert.Equal($"200 <a>{added}</a>", await site.AskAsync("GET /doc?f=data.xml"));
    }

    private static async Task<ServedFolder> StartAsync(Action<XylemOptions>? configure = null)
    {
        var site = await ServedFolder.StartAsync(Service, configure);
        site.Write("data.xml", "<a/>");
        site.Write(".env", "hunter2");
        site.Write("m.xqm.bak", Service);
        File.CreateSymbolicLink(Path.Combine(site.Root, "alias.xml"), "data.xml");
        File.CreateSymbolicLink(Path.Combine(site.Root, "source.txt"), "m.xqm");
        File.CreateSymbolicLink(Path.Combine(site.Root, "leak.xml"), "../site-secret/secret.xml");
        Directory.CreateSymbolicLink(Path.Combine(site.Root, "out"), "../site-secret");
        return site;
    }
}

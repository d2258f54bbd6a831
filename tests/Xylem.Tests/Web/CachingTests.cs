using Xylem.AspNetCore;

namespace Xylem.Tests.Web;

public sealed class CachingTests
{
    [Fact]
    public async Task A_response_is_kept_until_its_document_changes()
    {
        await using var site = await ServedFolder.StartAsync(
            "declare %rest:path('/a') function m:f() { trace(string(doc('a.xml')), 'ran') };");
        site.Write("a.xml", "<a>1</a>");

        var known = $"If-None-Match: \"other\", W/{(await site.SendAsync("GET /a")).Headers.ETag}";
        Assert.Equal("200 1", await site.AskAsync("GET /a"));
        Assert.Equal("304", await site.AskAsync("GET /a", null, known));
        Assert.Equal(1, Runs(site));

        site.Write("a.xml", "<a>2</a>");
        Assert.Equal("200 2", await site.AskAsync("GET /a", null, known));
        Assert.Equal("200 2", await site.AskAsync("POST /a"));
        Assert.Equal(3, Runs(site));
    }

    [Theory]
    [InlineData("doc-available('d/b.xml')", "false", "true")]
    [InlineData("try { unparsed-text('d/b.xml') } catch * { 'none' }", "none", "<b>2</b>")]
    [InlineData("sum(collection('d')/*)", "1", "3")]
    [InlineData("count(uri-collection('**/*.xml'))", "1", "2")]
    public async Task A_file_that_appears_is_a_change(string body, string before, string after)
    {
        await using var site = await ServedFolder.StartAsync(
            $"declare %rest:path('/a') function m:f() {{ trace({body}, 'ran') }};");
        site.Write("d/a.xml", "<a>1</a>");

        Assert.Equal($"200 {before}", await site.AskAsync("GET /a"));
        Assert.Equal($"200 {before}", await site.AskAsync("GET /a"));
        Assert.Equal(1, Runs(site));
        site.Write("d/b.xml", "<b>2</b>");
        Assert.Equal($"200 {after}", await site.AskAsync("GET /a"));
    }

    [Theory]
    [InlineData("current-dateTime()")]
    [InlineData("function-lookup(xs:QName('fn:current-time'), 0)()")]
    [InlineData("random-number-generator()?number")]
    [InlineData("$m:user")]
    [InlineData("Q{urn:host}next()")]
    [InlineData("<rest:response><http:response status='404'/></rest:response>")]
    [InlineData("m:header('Set-Cookie', 'a=1')")]
    [InlineData("m:header('Cache-Control', 'no-store')")]
    public async Task What_cannot_be_monitored_is_not_kept(string body)
    {
        await using var site = await ServedFolder.StartAsync(
            $$"""
            declare variable $m:user external;
            declare function m:header($n, $v) {
              <rest:response><http:response><http:header name="{$n}" value="{$v}"/></http:response></rest:response>
            };
            declare %rest:path('/a') function m:f() { {{body}}, trace(1, 'ran') };
            declare %rest:path('/b') function m:g() { 1 };
            """,
            options =>
            {
                options.StaticContext.DeclareFunction("Q{urn:host}next", () => 1);
                options.OnRequest = (http, dynamics) => dynamics.Bind("Q{urn:m}user", http.TraceIdentifier);
            });

        Assert.Null((await site.SendAsync("GET /a")).Headers.ETag);
        await site.SendAsync("GET /a");
        Assert.Equal(2, Runs(site));
        Assert.NotNull((await site.SendAsync("GET /b")).Headers.ETag);
    }

    [Fact]
    public async Task What_another_service_answers_is_not_kept()
    {
        await using var other = await ServedFolder.StartAsync(
            "declare option fn:webservice 'true'; declare function m:read() as xs:string { unparsed-text('a.txt') };");
        await using var site = await ServedFolder.StartAsync("", options => options.AllowNetwork = true);
        site.Write("n.xqm", $$"""
            module namespace n = "urn:n";
            import module namespace o = "urn:m" at "{{other.Client.BaseAddress}}m?wsdl";
            declare %rest:path("/a") function n:f() { o:read() };
            """);

        foreach (var text in (string[])["old", "new"])
        {
            other.Write("a.txt", text);
            Assert.Equal($"200 {text}", await site.AskAsync("GET /a"));
        }
    }

    [Fact]
    public async Task Each_part_of_a_request_that_is_read_is_in_the_key()
    {
        await using var site = await ServedFolder.StartAsync("""
            declare %rest:path("/{$p}") %rest:query-param("q", "{$q}") %rest:header-param("X-H", "{$h}")
              %rest:cookie-param("c", "{$c}") %rest:produces("text/plain", "application/json")
            function m:f($p, $q, $h, $c) { string-join(($p, $q, $h, $c)) };
            """);

        Assert.Equal("200 a", await site.AskAsync("GET /a"));
        Assert.Equal("200 b", await site.AskAsync("GET /b"));
        Assert.Equal("200 a1", await site.AskAsync("GET /a?q=1"));
        Assert.Equal("200 a2", await site.AskAsync("GET /a", null, "X-H: 2"));
        Assert.Equal("200 a3", await site.AskAsync("GET /a", null, "Cookie: c=3"));
        Assert.Equal("200 \"a\"", await site.AskAsync("GET /a", null, "Accept: application/json"));
        Assert.Equal(["X-H", "Cookie", "Accept"], (await site.SendAsync("GET /a")).Headers.Vary);
    }

    [Fact]
    public void The_cache_keeps_to_its_size_and_spares_what_is_used()
    {
        var cache = new BoundedCache<int, string>(10_000);
        for (var key = 0; key < 100; key++)
        {
            cache.Keep(key, $"{key}", 1000);
            Assert.Equal("0", cache.Find(0));
            Assert.InRange(cache.Size, 1000, 10_000);
        }

        cache.Keep(100, "large", 10_001);
        Assert.Equal((null, "99", null), (cache.Find(1), cache.Find(99), cache.Find(100)));
    }

    private static int Runs(ServedFolder site) =>
        site.Log.Count(line => line.StartsWith("Information ran", StringComparison.Ordinal));
}

using Microsoft.AspNetCore.Builder;

namespace Xylem.Tests.Web;

public sealed class RoutingTests
{
    [Theory]
    [InlineData("/", "200 root")]
    [InlineData("/a/b", "200 literal")]
    [InlineData("/a/b/", "200 literal")]
    [InlineData("/a/x", "200 second x")]
    [InlineData("/x/b", "200 first x")]
    [InlineData("/a/123", "200 digits 124")]
    [InlineData("/a/1234", "200 second 1234")]
    [InlineData("/a/x.txt", "200 file x")]
    [InlineData("/a/x/y/z", "200 rest x/y/z")]
    [InlineData("/a/x%2Fy", "200 second x/y")]
    [InlineData("/a/x%252Fy", "200 second x%2Fy")]
    [InlineData("/a/x%2Fy.txt", "200 file x/y")]
    [InlineData("/a/%C3%A9%20+", "200 second é +")]
    [InlineData("/A/x", "404")]
    [InlineData("/hidden", "404")]
    [InlineData("/plain", "404")]
    [InlineData("/m.xqm", "404")]
    [InlineData("/other", "200 from C#")]
    public async Task The_most_specific_path_wins(string path, string expected)
    {
        await using var site = await ServedFolder.StartAsync(
            """
            declare %rest:path("/a/{$x=.+}") function m:rest($x) { "rest " || $x };
            declare %rest:path("/{$x}/b") function m:first($x) { "first " || $x };
            declare %rest:path("/a/{$x}") function m:second($x) { "second " || $x };
            declare %rest:path("/a/{$x=[0-9]{3}}") function m:digits($x as xs:int) { "digits " || $x + 1 };
            declare %rest:path("/a/{$x}.txt") function m:file($x) { "file " || $x };
            declare %rest:path("a/b") function m:literal() { "literal" };
            declare %rest:path("") function m:root() { "root" };
            declare %private %rest:path("/hidden") function m:hidden() { "hidden" };
            declare function m:plain() { "plain" };
            """,
            extend: app => app.MapGet("/other", () => "from C#"));

        Assert.Equal(expected, await site.AskAsync($"GET {path}"));
    }

    [Fact]
    public async Task Methods_choose_a_function()
    {
        await using var site = await ServedFolder.StartAsync("""
            declare %rest:GET %rest:path("/a") function m:get() { "got" };
            declare %rest:DELETE %rest:method("purge") %rest:path("/a") function m:delete() { () };
            declare %rest:path("/b") function m:any() { "any" };
            declare %rest:PUT %rest:path("/b") function m:put() { "put" };
            """);

        Assert.Equal("204", await site.AskAsync("PURGE /a"));
        Assert.Equal("200 put", await site.AskAsync("PUT /b"));
        Assert.Equal("200 any", await site.AskAsync("PATCH /b"));
        Assert.Equal(3, (await site.SendAsync("HEAD /a")).Content.Headers.ContentLength);
        Assert.Equal("405 This path takes DELETE, GET, HEAD, PURGE.", await site.AskAsync("POST /a"));
        Assert.Equal(["DELETE", "GET", "HEAD", "PURGE"], (await site.SendAsync("POST /a")).Content.Headers.Allow);
    }

    [Theory]
    [InlineData("text/html", "200 html")]
    [InlineData("application/json", "200 {\"a\":1}")]
    [InlineData("text/html;q=0.5, application/*", "200 {\"a\":1}")]
    [InlineData("*/*, text/html;q=0", "200 {\"a\":1}")]
    [InlineData("*/*, application/json", "200 {\"a\":1}")]
    [InlineData("*/*", "200 html")]
    [InlineData("image/png", "406 This path gives text/html, application/json.")]
    public async Task Accept_chooses_a_function(string accept, string expected)
    {
        await using var site = await ServedFolder.StartAsync("""
            declare %rest:path("/a") %rest:produces("text/html") function m:html() { "html" };
            declare %rest:path("/a") %rest:produces("application/json") function m:json() { map { "a": 1 } };
            """);

        Assert.Equal(expected, await site.AskAsync("GET /a", null, $"Accept: {accept}"));
    }

    [Theory]
    [InlineData("text/csv; charset=utf-8", "200 csv")]
    [InlineData("text/plain", "200 text")]
    [InlineData("image/png", "415 This path takes text/*, text/csv.")]
    public async Task The_type_of_the_body_chooses_a_function(string type, string expected)
    {
        await using var site = await ServedFolder.StartAsync("""
            declare %rest:path("/a") %rest:consumes("text/*") function m:text() { "text" };
            declare %rest:path("/a") %rest:consumes("text/csv") function m:csv() { "csv" };
            """);

        Assert.Equal(expected, await site.AskAsync("POST /a", "x", $"Content-Type: {type}"));
    }

    [Fact]
    public async Task Two_equal_claims_are_an_error()
    {
        await using var site = await ServedFolder.StartAsync("""
            declare %rest:path("/{$a}") function m:one($a) { 1 };
            declare %rest:path("/{$b}") function m:two($b) { 2 };
            """);

        Assert.Equal("500 More than one function matches the request.", await site.AskAsync("GET /x"));
        Assert.Contains(site.Log, line => line.Contains("m:one#1 of m.xqm and m:two#1 of m.xqm"));
    }

    [Theory]
    [InlineData("%rest:GET", "no %rest:path")]
    [InlineData("%rest:path('/a')", "binds $x")]
    [InlineData("%rest:path('/{$y}')", "has no parameter $y")]
    [InlineData("%rest:path('/{$x')", "a { without a }")]
    [InlineData("%rest:path('/{x}')", "is not written as {$name}")]
    [InlineData("%rest:path('/{$x=(}')", "regular expression")]
    [InlineData("%rest:path('/{$x}/{$x}')", "$x is bound twice")]
    [InlineData("%rest:path('/a') %rest:GET('{$x}')", "GET has no body")]
    [InlineData("%rest:path('/a') %rest:query-param('x', '{$x}', 'many')", "Bad value for $x")]
    [InlineData("%rest:path('/{$x}') %rest:produces('html')", "media types")]
    [InlineData("%rest:path('/{$x}') %rest:get", "no such annotation")]
    [InlineData("%rest:path('/{$x}') %output:indent('maybe')", "indent")]
    public async Task A_wrong_annotation_is_logged_with_its_place(string annotations, string cause)
    {
        await using var site = await ServedFolder.StartAsync(
            $"declare {annotations} function m:f($x as xs:int) {{1}};");

        var entry = Assert.Single(site.Log);
        Assert.StartsWith("Error Cannot load m.xqm", entry);
        Assert.Contains(cause, entry);
        Assert.Contains("m.xqm:1:", entry);
    }
}

namespace Xylem.Tests.Web;

public sealed class ArgumentTests
{
    private const string Service = """
        declare %rest:path("/sum") %rest:query-param("n", "{$n}", 1, 2) function m:sum($n as xs:integer*) { sum($n) };
        declare %rest:path("/echo") %rest:query-param("q", "{$q}") function m:echo($q as xs:string) { <a>{$q}</a> };
        declare %rest:path("/form") %rest:form-param("a", "{$a}", "none") function m:form($a) { $a };
        declare %rest:path("/upload") %rest:form-param("a", "{$a}") function m:upload($a) { $a("f.txt") };
        declare %rest:path("/header") %rest:header-param("X-One", "{$one}", "-") %rest:header-param("X-All", "{$all}")
          %rest:cookie-param("id", "{$id}", 0)
        function m:header($one as xs:string, $all as xs:integer*, $id as xs:integer) { $one, sum($all), $id };
        declare %rest:POST("{$body}") %rest:PUT("{$body}") %rest:path("/body") function m:body($body) {
          typeswitch ($body)
          case document-node() return "xml " || $body
          case map(*) return "json " || $body?a
          case xs:string return "text " || $body
          case xs:base64Binary return "bytes " || $body
          default return count($body)
        };
        declare %rest:POST("{$e}") %rest:path("/element") function m:element($e as element(a)) { name($e) };
        declare %rest:POST("{$n}") %rest:path("/number") function m:number($n as xs:integer) { $n + 1 };
        """;

    [Theory]
    [InlineData("/sum", "200 3")]
    [InlineData("/sum?n=4&N=100&n=5", "200 9")]
    [InlineData("/sum?n=x", "400 err:FORG0001: Bad value for $n")]
    [InlineData("/echo", "400 err:XPTY0004: Bad value for $q")]
    [InlineData("/echo?q=a&q=b", "400 err:XPTY0004: Bad value for $q")]
    [InlineData("/echo?q=%3Cb%3E%7B1%2B1%7D+%26", "200 <a>&lt;b&gt;{1+1} &amp;</a>")]
    [InlineData("/echo?q=%01", "400 A value of the request has the character U+0001")]
    [InlineData("/form?a=1", "200 none")]
    [InlineData("/header", "200 - 0 0")]
    public async Task A_query_string_is_bound_by_type(string target, string expected)
    {
        await using var site = await ServedFolder.StartAsync(Service);
        Assert.StartsWith(expected, await site.AskAsync($"GET {target}"));
    }

    [Theory]
    [InlineData("/form", "application/x-www-form-urlencoded", "a=x+y&b=2&a=%C3%A9", "200 x y é")]
    [InlineData("/form", "multipart/form-data; boundary=b", "nonsense", "400 The body is not a valid form")]
    [InlineData("/body", "application/xml", "<a>é</a>", "200 xml é")]
    [InlineData("/body", "application/atom+xml; charset=iso-8859-1", "<a>é</a>", "200 xml Ã©")]
    [InlineData("/body", "application/json", "{\"a\": \"é\"}", "200 json é")]
    [InlineData("/body", "text/plain", "<a", "200 text <a")]
    [InlineData("/body", "image/png", "abc", "200 bytes YWJj")]
    [InlineData("/body", "application/xml", "", "200 0")]
    [InlineData("/body", "application/xml", "<a>", "400 The body cannot be read as XML at 1:")]
    [InlineData("/body", "application/json", "{", "400 The body cannot be read as JSON")]
    [InlineData("/body", "text/plain; charset=us-ascii", "é", "400 The body is not valid us-ascii.")]
    [InlineData("/body", "text/plain; charset=nope", "a", "415 There is no charset nope.")]
    [InlineData("/element", "text/xml", "<a/>", "200 a")]
    [InlineData("/element", "text/xml", "<b/>", "400 err:XPTY0004: Bad value for $e")]
    [InlineData("/number", "application/json", "41", "200 42")]
    [InlineData("/number", "application/json", "9007199254740993", "200 9007199254740994")]
    public async Task A_body_is_read_by_its_media_type(string path, string type, string body, string expected)
    {
        await using var site = await ServedFolder.StartAsync(Service);
        Assert.StartsWith(expected, await site.AskAsync($"POST {path}", body, $"Content-Type: {type}"));
    }

    [Fact]
    public async Task Headers_and_cookies_are_bound()
    {
        await using var site = await ServedFolder.StartAsync(Service);
        var answer = await site.AskAsync("GET /header", null, "X-One: a, b", "X-All: 1, 5", "Cookie: x=1; id=7");
        Assert.Equal("200 a, b 6 7", answer);
    }

    [Fact]
    public async Task Uploaded_files_are_a_map_of_bytes()
    {
        await using var site = await ServedFolder.StartAsync(Service);
        byte[] bytes = [.. Enumerable.Range(0, 100_000).Select(i => (byte)i)];
        using var form = new MultipartFormDataContent { { new ByteArrayContent(bytes), "a", "f.txt" } };

        var response = await site.Client.PostAsync("/upload", form);
        Assert.Equal(bytes, await response.Content.ReadAsByteArrayAsync());
    }

    [Fact]
    public async Task Concurrent_requests_keep_their_own_values()
    {
        await using var site = await ServedFolder.StartAsync(Service, options => options.CacheSize = 4000);
        await Parallel.ForAsync(0, 500, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (i, _) =>
            Assert.Equal($"200 <a>{i % 50}</a>", await site.AskAsync($"GET /echo?q={i % 50}")));
    }
}

namespace Xylem.Tests.Web;

public sealed class ResponseTests
{
    [Theory]
    [InlineData("", "<a/>", "application/xml; charset=utf-8", "<a/>")]
    [InlineData("", "'<a>'", "text/plain; charset=utf-8", "<a>")]
    [InlineData("", "'<', <a/>", "application/xml; charset=utf-8", "&lt;<a/>")]
    [InlineData("", "[1]", "application/json; charset=utf-8", "[1]")]
    [InlineData("", "xs:hexBinary('4142')", "application/octet-stream", "AB")]
    [InlineData("%rest:produces('text/html')", "'<b>', <br/>", "text/html; charset=utf-8", "&lt;b&gt;<br>")]
    [InlineData("%rest:produces('text/csv')", "'a,<'", "text/csv; charset=utf-8", "a,<")]
    [InlineData("%output:method('json')", "()", "application/json; charset=utf-8", "null")]
    [InlineData("%output:media-type('image/svg+xml')", "<svg/>", "image/svg+xml; charset=utf-8", "<svg/>")]
    [InlineData("%output:omit-xml-declaration('no')", "<a/>", "application/xml; charset=utf-8",
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><a/>")]
    [InlineData("%output:item-separator('|')", "1, 2", "text/plain; charset=utf-8", "1|2")]
    [InlineData("%output:encoding('ISO-8859-1')", "'é'", "text/plain; charset=iso-8859-1", "é")]
    public async Task A_result_has_a_fitting_type(string annotations, string result, string type, string body)
    {
        await using var site = await ServedFolder.StartAsync(
            $"declare %rest:path('/a') {annotations} function m:f() {{ {result} }};");

        var response = await site.SendAsync("GET /a");
        Assert.Equal(body, await response.Content.ReadAsStringAsync());
        Assert.Equal(type, response.Content.Headers.ContentType?.ToString());
    }

    [Fact]
    public async Task A_response_element_sets_the_status_headers_and_serialization()
    {
        await using var site = await ServedFolder.StartAsync("""
            declare %rest:path("/a") function m:f() {
              <rest:response>
                <output:serialization-parameters><output:method value="text"/></output:serialization-parameters>
                <http:response status="201" message="Made">
                  <http:header name="Set-Cookie" value="a=1"/>
                  <http:header name="Set-Cookie" value="b=2"/>
                  <http:header name="Content-Type" value="text/csv"/>
                </http:response>
              </rest:response>,
              <a>1,2</a>
            };
            """);

        var response = await site.SendAsync("GET /a");
        Assert.Equal((201, "Made"), ((int)response.StatusCode, response.ReasonPhrase));
        Assert.Equal(["a=1", "b=2"], response.Headers.GetValues("Set-Cookie"));
        Assert.Equal("text/csv", response.Content.Headers.ContentType.MediaType);
        Assert.Equal("1,2", await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("name=Location&value=/b", 302)]
    [InlineData("name=Location&value=/b%0D%0AX-Extra:+1", 500)]
    [InlineData("name=X-Extra:+1%0D%0AA&value=b", 500)]
    [InlineData("name=Content-Type&value=text/plain%0D%0AX-Extra:+1", 500)]
    [InlineData("name=Content-Length&value=5", 500)]
    [InlineData("name=A&value=b&message=a%0D%0AX-Extra:+1", 500)]
    public async Task A_value_cannot_break_out_of_its_header(string query, int status)
    {
        await using var site = await ServedFolder.StartAsync("""
            declare %rest:path("/a") %rest:query-param("name", "{$n}") %rest:query-param("value", "{$v}")
              %rest:query-param("message", "{$m}", "Found")
            function m:f($n, $v, $m) {
              <rest:response>
                <http:response status="302" message="{$m}"><http:header name="{$n}" value="{$v}"/></http:response>
              </rest:response>
            };
            """);

        var response = await site.SendAsync($"GET /a?{query}");
        Assert.Equal(status, (int)response.StatusCode);
        Assert.False(response.Headers.Contains("X-Extra"));
    }

    [Theory]
    [InlineData("error(xs:QName('m:sold-out'), 'None left')", "500 m:sold-out: None left")]
    [InlineData("error((), 'In ' || static-base-uri())", "500 err:FOER0000: In m.xqm")]
    [InlineData("<a>{1 to 9999, doc('no.xml')}</a>",
        "500 err:FODC0002: The query failed; the server's log has the cause.")]
    public async Task An_error_tells_its_code_and_no_path(string body, string expected)
    {
        await using var site = await ServedFolder.StartAsync($"declare %rest:path('/a') function m:f() {{ {body} }};");

        Assert.Equal(expected, await site.AskAsync("GET /a"));
        Assert.Contains(site.Log, line => line.StartsWith("Error m:f#0 of m.xqm failed", StringComparison.Ordinal));
    }
}

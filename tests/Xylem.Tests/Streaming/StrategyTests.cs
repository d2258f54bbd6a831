using System.Text;
using Xylem.Parsing;

namespace Xylem.Tests.Streaming;

public class StrategyTests
{
    private const string Xml = """
        <r id="r"><s n="x"><i k="a"><p>1</p>t<q/>u</i><i k="b"><p>2</p></i></s><s n="y"><i k="a"><p>4</p></i></s></r>
        """;

    [Theory]
    [InlineData("//i[p > 1]/@k/string()", "b a")]
    [InlineData("count(//*), count(//@*)", "10 6")]
    [InlineData("for $i in /r/s/i return $i/../@n || $i/ancestor::r/@id", "xr xr yr")]
    [InlineData(
        "<o>{ for $s in /r/s return <n>{ $s/@n, sum($s//p) }</n> }</o>", """<o><n n="x">3</n><n n="y">4</n></o>""")]
    [InlineData("for $r in /r return count($r//p) + count($r//q)", "4")]
    [InlineData("let $p := //p return (min($p), max($p), sum($p), round(avg($p)), exists($p))", "1 4 7 2 true")]
    [InlineData("declare variable $all := //i; declare function local:n() { count($all) }; local:n()", "3")]
    [InlineData("declare function local:f($d) { $d//p }; local:f(/) ! string()", "1 2 4")]
    [InlineData("declare function local:n($e) { 1 + sum($e/* ! local:n(.)) }; //i ! local:n(.)", "3 2 2")]
    [InlineData("for $i in //i group by $k := $i/@k order by $k descending return ($k, sum($i/p))", "b 2 a 5")]
    [InlineData("for tumbling window $w in //p start at $s when $s mod 2 = 1 return sum($w)", "3 4")]
    [InlineData("(for $i in //i order by $i/p descending return string($i))[1]", "4")]
    [InlineData("if (count(//i) > 9) then sum(//@k) else 0", "0")]
    [InlineData("/r/s/i/text()", "t u")]
    [InlineData("declare function local:f($s, $k) { $s[@k = $k or p = 2]/p/string() }; local:f(//i, 'b')", "2")]
    public void These_stream(string query, string expected)
    {
        var run = new StreamedRun(query);
        Assert.True(run.Strategy.Source is not null, string.Join('\n', run.Strategy.Explain()));
        Assert.Equal(expected, run.Streamed(Xml));
    }

    [Theory]
    [InlineData("/", "needs all of the document")]
    [InlineData("string(/r)", "needs all of /r")]
    [InlineData("//p/following::p", "needs all of the document")]
    [InlineData("//p, //q", "is not the only path")]
    [InlineData("for $k in ('a', 'b') return //i[@k = $k]", "in a loop")]
    [InlineData("for $i in //i order by $i/p return $i", "to sort them")]
    [InlineData("for $i in //i group by $k := $i/@k return $i", "in groups")]
    [InlineData("let $p := //p return (count($p), count(for $x in $p return $p))", "in a loop")]
    [InlineData("reverse(//i)", "for fn:reverse")]
    [InlineData("//i/path()", "passes nodes to fn:path")]
    public void These_do_not_and_say_why(string query, string reason) =>
        Assert.Contains(reason, new StreamedRun(query).Strategy.Obstacle?.Reason);

    [Theory]
    [InlineData("//q, //q", "<r><s><i><q/></i></s></r>")]
    [InlineData("reverse(/r/s/@n)", """<r><s n="x"/><s n="y"/></r>""")]
    [InlineData("reverse(//i[2]/p)", "<r><s><i><p>1</p></i><i><p>2</p></i></s><s><i><p>4</p></i></s></r>")]
    public void Only_what_a_query_can_reach_is_built(string query, string built)
    {
        var options = new ParseOptions { Projection = new StreamedRun(query).Strategy.OfContext };
        var document = DocumentParser.Parse(new MemoryStream(Encoding.UTF8.GetBytes(Xml)), null, options);
        Assert.Equal(built, new XdmNode(document).ToString());
    }

    [Theory]
    [InlineData("(//p)[1]")]
    [InlineData("exists(//p)")]
    [InlineData("string(/r/@id)")]
    [InlineData("count(/r/other)")]
    public void What_is_not_read_must_still_be_well_formed(string query)
    {
        Assert.NotNull(new StreamedRun(query).Streamed(Xml));
        Assert.Null(new StreamedRun(query).Streamed(Xml.Replace("4</p>", "4</q>")));
    }

    [Fact]
    public void A_very_deep_document_streams()
    {
        var xml = string.Concat(Enumerable.Repeat("<a><b/>", 50_000).Concat(Enumerable.Repeat("</a>", 50_000)));
        Assert.Equal("50000", new StreamedRun("count(//b)").Streamed(xml, chunkLength: 500));
    }
}

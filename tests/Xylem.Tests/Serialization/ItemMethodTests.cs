using Xylem.Model;
using Xylem.Serialization;
using static Xylem.Tests.Serialization.Serializing;

namespace Xylem.Tests.Serialization;

public class ItemMethodTests
{
    [Theory]
    [InlineData("{\"a\":[1234567,0.5,0.00001,-0,1.0E21,true,null,{},[]]}", "", null)]
    [InlineData("\"\\\"\\\\\\/\\n\\u007F\"", "", null)]
    [InlineData("\"é𝄞\"", "encoding=US-ASCII", "\"\\u00E9\\uD834\\uDD1E\"")]
    [InlineData("{\"a\":[1,{}],\"b\":2}", "indent=yes", "{\n  \"a\": [\n    1,\n    {}\n  ],\n  \"b\": 2\n}")]
    public void Json_is_written(string json, string parameters, string? expected) =>
        Assert.Equal(expected ?? json, Write(Json(json), $"method=json;{parameters}"));

    [Theory]
    [InlineData("[xs:double('NaN')]", "SERE0020")]
    [InlineData("[true#0]", "SERE0021")]
    [InlineData("map { 1: 1, '1': 2 }", "SERE0022")]
    [InlineData("map { 1: 1, xs:hexBinary('10'): 2, 10: 3 }", "SERE0022")]
    [InlineData("[(1, 2)]", "SERE0023")]
    [InlineData("1, 2", "SERE0023")]
    public void What_json_has_no_form_for_is_an_error(string query, string code) =>
        Assert.Equal(code, ErrorOf(() => Write(Queries.Evaluate(query), "method=json")));

    [Theory]
    [InlineData("1e0, 0e0, -0.00125e0, 1.5e300, 1200e0, 5e-324", "1.0e0 0.0e0 -1.25e-3 1.5e300 1.2e3 5.0e-324")]
    [InlineData("'a\"', xs:dayTimeDuration('P1D'), xs:QName('a')", "\"a\"\"\" xs:duration(\"P1D\") Q{}a")]
    [InlineData("map { 1: [(), (1, true())] }, abs#1", "map{1:[(),(1,true())]} fn:abs#1")]
    [InlineData("namespace p { 'u' }, namespace { '' } { 'u' }", "xmlns:p=\"u\" xmlns=\"u\"")]
    public void Adaptive_writes_any_item(string query, string expected) =>
        Assert.Equal(expected, Write(Queries.Evaluate(query), "method=adaptive;item-separator= "));

    [Theory]
    [InlineData("()", "", "")]
    [InlineData("'<', text { '&amp;' }, <a b='&lt;'/>/(., @b), 1e0", "", "<\n&\n<a b=\"&lt;\"/>\nb=\"&lt;\"\n1\n")]
    [InlineData("map { 'a': 'x/y' }, [(1, 2)], [1e0 div 0]", "", "{\"a\":\"x/y\"}\n[(1,2)]\n[INF]\n")]
    [InlineData("1, 2", "item-separator=,", "1,2\n")]
    [InlineData("<a><b/></a>, [1]", "indent=yes", "<a>\n  <b/>\n</a>\n[\n  1\n]\n")]
    [InlineData("1, 2", "method=text", "1 2")]
    public void Display_puts_each_item_on_a_line(string query, string parameters, string expected) =>
        Assert.Equal(expected, Display(Queries.Evaluate(query), parameters));

    [Theory]
    [InlineData("")]
    [InlineData("indent=yes")]
    [InlineData("method=xml;indent=yes")]
    [InlineData("method=html")]
    [InlineData("method=text")]
    [InlineData("method=json")]
    [InlineData("method=adaptive")]
    public void A_node_is_the_same_whether_it_comes_as_events_or_as_an_item(string parameters)
    {
        var document = Xml("<!--c--><a b='1'><c>x</c><?p?></a>");
        using var text = new StringWriter();
        var serializer = Serializer.CreateForDisplay(text, Parameters(parameters));
        document.WriteTo(serializer);
        serializer.Complete();
        Assert.Equal(Display(document, parameters), text.ToString());
    }

    [Fact]
    public void Deep_arrays_do_not_overflow_the_stack()
    {
        var json = $"{new string('[', 100_000)}true{new string(']', 100_000)}";
        var array = Json(json);
        Assert.Equal($"{json}\n", Display(array));
        Assert.Equal(json.Replace("true", "true()"), Write(array, "method=adaptive"));
        Assert.Equal("true", Write(array));
    }

    [Fact]
    public void A_map_cannot_be_part_of_a_document() => Assert.Equal("SENR0001", ErrorOf(() => Write(MapItem.Empty)));
}

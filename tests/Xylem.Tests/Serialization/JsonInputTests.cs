using System.Text;
using Xylem.Binding;
using Xylem.Model;
using Xylem.Parsing;
using static Xylem.Tests.Serialization.Serializing;

namespace Xylem.Tests.Serialization;

public class JsonInputTests
{
    [Theory]
    [InlineData("{\n  \"é\": 1 2\n}", "test.json:2:10", "  \"é\": 1 2", "JSON does not allow \"2\" here")]
    [InlineData("[1,]", "test.json:1:4", "[1,]", "JSON does not allow \"]\" here; remove the comma before it")]
    [InlineData("{\"a\": [1,\n", "test.json:1:10", "{\"a\": [1,", "the JSON text ends too soon")]
    [InlineData("", "test.json:1:1", "", "the JSON text ends too soon")]
    public void An_error_has_its_place_and_cause(string json, string place, string excerpt, string message)
    {
        var error = Assert.Throws<XylemException>(() => Json(json));
        Assert.Equal(
            ("FOJS0001", place, excerpt, message),
            (error.Code.LocalName, error.Location!.ToString(), error.Location.Excerpt, error.Message));
    }

    [Fact]
    public void Bytes_that_are_not_UTF8_are_refused() => Assert.Equal(
        3, Assert.Throws<XylemException>(() => JsonParser.Parse([0x22, 0x61, 0xE9, 0x22], "f")).Location!.Column);

    [Fact]
    public void Damaged_json_gives_a_value_or_a_located_error()
    {
        var random = new Random(7);
        var refused = 0;
        for (var round = 0; round < 500; round++)
        {
            var bytes = "{\"é\": [1.5e3, \"\\uD834\\uDD1E\\n\", null],\r\n \"b\": {/* c */}}"u8.ToArray();
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            var options = new JsonOptions { IsLiberal = round % 2 == 0 };
            if (Record.Exception(() => JsonParser.Parse(bytes.AsSpan(..^(round % 3)), "f", options)) is { } error)
            {
                Assert.InRange(Assert.IsType<XylemException>(error).Location!.Line, 1, 3);
                refused++;
            }
        }

        Assert.InRange(refused, 1, 499);
    }

    [Fact]
    public void Repeated_names_in_a_large_text_stay_distinct()
    {
        var records = Enumerable.Range(0, 2000).Select(i => $"{{\"k{i % 700}\":{i},\"é\":{{\"k\":null}}}}");
        var json = $"[{string.Join(',', records)}]";
        Assert.Equal(json, Write(Json(json), "method=json"));
    }

    [Theory]
    [InlineData("""parse-json('"\uD834\uDD1E\uDEAD\b"')""", "𝄞\uFFFD\uFFFD")]
    [InlineData("""parse-json('"\u0041\u000a\\\/\udead"', map { 'escape': true() })""", @"A\n\\/\uDEAD")]
    [InlineData("""parse-json('"\udead\b"', map { 'fallback': concat('(', ?, ')') })""", @"(\udead)(\b)")]
    [InlineData("""parse-json('{"a":1,"a":2}', map { 'duplicates': 'use-last' })?a""", "2")]
    [InlineData("""parse-json('[1, /* two */ 2,]', map { 'liberal': true() })?*""", "1 2")]
    [InlineData("""xml-to-json(json-to-xml('{"a":[1e0,"\t",null,{}],"b":0}'))""", """{"a":[1,"\t",null,{}],"b":0}""")]
    [InlineData(
        """xml-to-json(json-to-xml('{"a":1,"a":{"b":[[]]},"c":2}', map { 'duplicates': 'use-first' }))""",
        """{"a":1,"c":2}""")]
    [InlineData("serialize(<a>$</a>, map { 'use-character-maps': map { '$': '= %' } })", "<a>= %</a>")]
    public void Functions_honour_their_options(string query, string expected) =>
        Assert.Equal(expected, Queries.Run(query));

    [Theory]
    [InlineData("""parse-json('{"a":1,"\u0061":2}', map { 'duplicates': 'reject' })""", "FOJS0003")]
    [InlineData("parse-json('1', map { 'duplicates': 'retain' })", "FOJS0005")]
    [InlineData("xml-to-json(<fn:number>INF</fn:number>)", "FOJS0006")]
    [InlineData("""xml-to-json(json-to-xml('{"a":1,"a":2}'))""", "FOJS0006")]
    [InlineData("""xml-to-json(<fn:string escaped="1">\x</fn:string>)""", "FOJS0007")]
    [InlineData("serialize(1, map { 'indent': 'yes' })", "XPTY0004")]
    public void Functions_refuse_bad_input(string query, string code) => Assert.Equal(code, Queries.ErrorOf(query));

    [Fact]
    public void Deep_json_goes_to_xml_and_back()
    {
        var json = $"{new string('[', 100_000)}{new string(']', 100_000)}";
        Assert.Equal(json, Queries.Run($"xml-to-json(json-to-xml('{json}'))"));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void A_json_document_needs_no_byte_order_mark(string encoding)
    {
        var bytes = Encoding.GetEncoding(encoding).GetBytes("[\"é\u0001\uFFFF\"]");
        var query = QueryCompiler.Compile(new SourceText("json-doc('urn:data')?1"), new CompileSettings());
        Sequence value = query.Evaluate(new() { Texts = _ => (new MemoryStream(bytes), null) });
        Assert.Equal("é\uFFFD\uFFFD", value.Single.AsString);
    }
}

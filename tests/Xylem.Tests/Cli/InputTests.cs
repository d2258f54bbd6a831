using System.IO.Compression;
using System.Text;
using Xylem.Parsing;

namespace Xylem.Tests.Cli;

public sealed class InputTests : CommandTest
{
    [Theory]
    [InlineData("a.xml", "<a>é</a>", "string(a)")]
    [InlineData("a #1 é%20.JSON", "{\"a\": \"é\"}", "?a")]
    [InlineData("a.unknown", " [\"é\"]", "?1")]
    [InlineData("a.html", "<p>é", "//p/text()")]
    [InlineData("a.csv", "a,b\r\né,2\r\n", "?1?a")]
    [InlineData("a.tsv", "a,b\tc\né\t2", "?1?('a,b')")]
    [InlineData("a.txt", "x\r\né", @"tokenize(., '\n')[2]")]
    public void Each_format_is_read_in_each_form_of_Unicode_and_gzipped(string name, string text, string query)
    {
        Encoding[] encodings = [new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];
        foreach (var encoding in encodings)
        {
            byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(text)];
            Run(query, Write(name, bytes)).Prints("é\n");
            Run(query, Write($"{name}.gz", Gzip(bytes))).Prints("é\n");
        }
    }

    [Theory]
    [InlineData("a.xml", "<a>日本</a>", "string(a)")]
    [InlineData("a.csv", "a\n日本", "?1?a")]
    [InlineData("a.html", "<p>日本", "//p/text()")]
    public void A_code_page_can_be_named(string name, string text, string query) =>
        Run("--input-encoding", "shift_jis", query, Write(name, Encodings.Find("shift_jis").GetBytes(text)))
            .Prints("日本\n");

    [Fact]
    public void A_code_page_is_never_guessed_in_silence()
    {
        var file = Write("a.csv", Encodings.Windows1252.GetBytes("a\n€"));
        var outcome = Run("?1?a", file);

        Assert.Equal("€\n", outcome.Output);
        outcome.Fails("read as Windows-1252", status: 0);
        Run("--input-encoding", "utf-8", ".", file).Fails("a.csv:2:1: error FOUT1190");
    }

    [Theory]
    [InlineData("a;b\n1,5;2", """[{"a":"1,5","b":"2"}]""")]
    [InlineData("a,x;b\n1,5;2", """[{"a,x":"1,5","b":"2"}]""")]
    [InlineData("a;x,b\n1,2", """[{"a;x":"1","b":"2"}]""")]
    [InlineData("sep=:\na:b\n1:2", """[{"a":"1","b":"2"}]""")]
    [InlineData("\"a;\",b\n\"x\"\"\r\ny\",\"\"", """[{"a;":"x\"\ny","b":""}]""")]
    [InlineData("\na,b,,\n\n,,,\n1,,,\n", """[{"a":"1","b":""}]""")]
    [InlineData("a, b\n1 , \" 2,\" ", """[{"a":"1","b":" 2,"}]""")]
    [InlineData(",a\n0, 5\"", """[{"":"0","a":" 5\""}]""")]
    [InlineData("a,b\n", "[]")]
    [InlineData("", "[]")]
    public void Csv_is_an_array_of_maps(string csv, string json) => Run(".", Write("a.csv", csv)).Prints($"{json}\n");

    [Theory]
    [InlineData("a,b\n1,\"2\n3,4", "2:3: error FODC0002: this quotation mark is never closed")]
    [InlineData("a,b\n\"1\"x,2", "2:4: error FODC0002: a field goes on")]
    [InlineData("a,b\n1", "2:1: error FODC0002: this row has 1 of the 2 fields")]
    [InlineData("Sales,,\na,b,c", "2:3: error FODC0002: the header has no name")]
    [InlineData("a,a\n1,2", "1:3: error FODC0002: the header names the column \"a\" twice")]
    [InlineData("a\nx\0", "2:2: error FOUT1190: the character U+0000")]
    public void Malformed_csv_is_refused_at_its_place(string csv, string error) =>
        Run(".", Write("a.csv", csv)).Fails(error);

    [Fact]
    public void Html_becomes_a_tree_that_XML_can_hold() => Pipe(
        "<body xmlns=urn:x @a=1 :a=2 xml:lang=en><o:p>a\u0001&nbsp;</o:p><!--a--b---><svg><a xlink:href=h /></svg>"
        + "<template><b>t</b></template>",
        "--input-format", "html", "//body, parse-xml(serialize(/)) ! count(//a)").Prints(
        "<body _a=\"1\" _a_2=\"2\" xml:lang=\"en\"><o_p>a\uFFFD\u00A0</o_p><!--a- -b- -->"
        + "<svg><a href=\"h\"/></svg><template><b>t</b></template></body>\n1\n");

    [Fact]
    public void Html_is_decoded_as_its_meta_element_says() =>
        Run("string(//p)", Write("a.htm", Encodings.Find("koi8-r").GetBytes("<meta charset='koi8-r'><p>да")))
            .Prints("да\n");

    [Fact]
    public void Piped_input_is_read_only_if_the_query_needs_it()
    {
        Pipe("<broken", "1 + 1").Prints("2\n");
        Pipe("<broken", "try { /a } catch * { 0 }").Fails("<stdin>:1:");
        Pipe("", "/a").Fails("XPDY0002");
        Pipe("", "1", "-").Fails("standard input is empty");
        Pipe("1 + 2", "-f", "-").Prints("3\n");
    }

    [Fact]
    public void A_query_file_is_the_base_of_its_URIs_and_shares_documents_with_the_command_line()
    {
        var query = Write("q #é/q.xq", Encoding.Unicode.GetBytes("\uFEFFdoc('a.xml') is ."));
        Run("-f", query, Write("q #é/a.xml", "<a/>")).Prints("true\n");
    }

    [Fact]
    public void Wildcards_are_expanded_in_order()
    {
        Write("b/c/2.xml", "<two/>");
        Write("a/1.xml", "<one/>");

        Run("name(*)", PathOf("**/*.xml")).Prints("one\ntwo\n");
        Run(".", PathOf("*.json")).Fails("no file matches");
        Run("1", PathOf("none.xml")).Fails("there is no such file");
        Run("1", Folder).Fails("it is a folder");
    }

    [Fact]
    public void External_entities_need_dtd_or_a_catalog()
    {
        Write("e.txt", "text");
        var file = Write("a.xml", "<!DOCTYPE a [<!ENTITY e PUBLIC 'id' 'e.txt'>]><a>&e;</a>");
        var catalog = Write("catalog.xml", """
            <catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><public publicId="id" uri="e.txt"/></catalog>
            """);

        Run("string(.)", file).Fails("-dtd");
        Run("-dtd", "string(.)", file).Prints("text\n");
        Run("--catalog", catalog, "string(.)", file).Prints("text\n");
        Run("-dtd", "--sandbox", "string(.)", file).Fails("not allowed");
    }

    [Fact]
    public void Dtd_validates_a_document_whose_elements_are_declared()
    {
        const string Invalid = "<!DOCTYPE a [<!ELEMENT a EMPTY>]><a><b/></a>";
        Pipe(Invalid, "count(//b)").Prints("1\n");
        Pipe(Invalid, "-dtd", "count(//b)").Fails("not valid against its DTD");
        Pipe("<a/>", "-dtd", ".").Prints("<a/>\n");
    }

    [Fact]
    public void Val_validates_inputs_and_the_documents_of_the_query()
    {
        var schema = Write("a.xsd", """
            <schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="integer"/></schema>
            """);

        Pipe("<a>1</a>", "-xsd", schema, "-val", "data(a) instance of xs:integer").Prints("true\n");
        Pipe("<b/>", "-xsd", schema, "-val", "lax", ".").Prints("<b/>\n");
        Pipe("<b/>", "-xsd", schema, "-val", "strict", ".").Fails("XQDY0084");
        Pipe("\n<a>x</a>", "-c", $"schema-types={schema}", "-val", ".").Fails("<stdin>:2:");
        Run("-xsd", schema, "-val", "-e", $"f:={Write("x.xml", "<a>x</a>")}", "doc($f)").Fails("x.xml:1:");
    }

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
            gzip.Write(bytes);
        return packed.ToArray();
    }
}

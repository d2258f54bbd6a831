using System.IO.Compression;
using System.Text;
using Xylem.Html;

namespace Xylem.Tests.Api;

public sealed class InputOutputTests : ApiTest
{
    [Fact]
    public async Task A_document_loads_from_any_source()
    {
        const string Xml = "<a>é</a>";
        var path = Write("a b.xml", Xml);
        var utf16 = new MemoryStream([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Xml)]);

        Assert.Equal(Xml, Engine.LoadDocument(path).ToString());
        Assert.Equal(Xml, Engine.LoadDocument(Engine.LoadDocument(path).DocumentUri!).ToString());
        Assert.Equal(Xml, Engine.LoadDocument(utf16).ToString());
        Assert.True(utf16.CanRead);
        Assert.Equal(Xml, Engine.LoadDocument(new StringReader(Xml)).ToString());
        Assert.Equal(Xml, (await Engine.LoadDocumentAsync(path)).ToString());
        Assert.Equal(Xml, (await Engine.LoadDocumentAsync(new MemoryStream(Encoding.UTF8.GetBytes(Xml)))).ToString());
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Engine.LoadDocumentAsync(path, null, new(true)));
    }

    [Fact]
    public void A_bad_document_is_an_error_with_its_place()
    {
        var path = Write("bad.xml", "<a>\n</b>");
        var error = Assert.Throws<XylemException>(() => Engine.LoadDocument(path));

        Assert.Equal(("FODC0002", path, 2), (error.Code.LocalName, error.Location!.File, error.Location.Line));
        Assert.Equal("FODC0002", CodeOf(() => Engine.LoadDocument(path + ".absent")));
        Assert.Equal("FODC0002", CodeOf(() => Engine.LoadDocument("a\0b")));
        Assert.Equal("FODC0002", CodeOf(() => Engine.ParseDocument(
            "<!DOCTYPE a [<!ELEMENT a EMPTY>]><a>x</a>", new() { Validation = InputValidation.Dtd })));
    }

    [Fact]
    public async Task Json_loads_as_maps_and_arrays()
    {
        var path = Path.Combine(Folder, "a.json.gz");
        using (var gzip = new GZipStream(File.Create(path), CompressionMode.Compress))
            gzip.Write([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("""{"a": ["é"]}""")]);
        var stream = new MemoryStream("[1]"u8.ToArray());

        Assert.Equal("é", Run("?a?1", Engine.LoadJson(path)));
        Assert.Equal([1], Engine.LoadJson(stream)!.As<int[]>());
        stream.Position = 0;
        var loaded = await Engine.LoadJsonAsync(stream);
        Assert.Equal([1], loaded!.As<int[]>());
        Assert.Null(Engine.ParseJson("null"));
        Assert.Equal("FOJS0001", CodeOf(() => Engine.ParseJson("{")));
    }

    [Fact]
    public void Html_loads_as_a_browser_reads_it()
    {
        var path = Write("a.html", "<p>é<p>&nbsp;");

        Assert.Equal("2", Run("count(/html/body/p)", Engine.ParseHtml("<p>a<p>b")));
        Assert.Equal("é true", Run("string(//p[1]), ends-with(document-uri(), 'a.html')", Engine.LoadHtml(path)));
        Assert.Equal("urn:b", Engine.LoadHtml(new MemoryStream("<p>"u8.ToArray()), "urn:b").BaseUri);
    }

    [Fact]
    public void A_node_can_be_navigated_and_knows_its_place()
    {
        var document = Engine.ParseDocument(
            "<a xmlns:p='urn:p' p:x='1'>\n  <b><p:c/></b><!--n--></a>",
            new() { KeepLocations = true, BaseUri = "urn:b" });
        var c = document.Descendants("c", "urn:p").Single();
        var a = document.Elements("a").Single();

        Assert.Equal((2, 6), (c.Location!.Line, c.Location.Column));
        Assert.Equal(["b", "a"], c.Ancestors().Select(node => node.Name!.LocalName));
        Assert.Equal([XdmNodeKind.Text, XdmNodeKind.Element, XdmNodeKind.Comment], a.Children.Select(n => n.Kind));
        Assert.Equal(a.Attributes.Single(), a.Attribute("x", "urn:p"));
        Assert.Equal(1, a.Attribute("x", "urn:p")!.TypedValue.As<int>());
        Assert.Null(a.Attribute("x"));
        Assert.Equal((document, document, "urn:b"), (c.Root, a.Parent, c.BaseUri));
        Assert.Equal("urn:p", c.InScopeNamespaces["p"]);
        Assert.Equal(c, Execute("//*:c", document).Single());
        Assert.Null(Engine.ParseDocument("<a/>").Elements().Single().Location);
    }

    [Fact]
    public void A_result_is_lazy_and_can_be_read_again()
    {
        var calls = 0;
        Statics.DeclareFunction("seen", (long n) => n + (0 * ++calls));
        var result = Execute("(1 to 100000000000) ! seen(.)");

        Assert.Equal(0, calls);
        Assert.Equal([1, 2], result.Take(2).Select(item => item.As<int>()));
        Assert.Equal([1, 2, 3], result.Take(3).Select(item => item.As<int>()));
        Assert.Equal(5, calls);
    }

    [Fact]
    public void Options_override_the_output_declarations()
    {
        var result = Execute(
            "declare option Q{http://www.w3.org/2010/xslt-xquery-serialization}method 'text'; <a>é</a>");
        var bytes = new MemoryStream();
        result.WriteTo(bytes, new() { Encoding = "ISO-8859-1" });

        Assert.Equal("é", result.ToString());
        Assert.Equal([0xE9], bytes.ToArray());
        Assert.Equal("<a>é</a>", result.ToString(new() { Method = "xml", OmitXmlDeclaration = true }));
        Assert.Contains("standalone=\"yes\"", result.ToString(new() { Method = "xml", ["standalone"] = "yes" }));
        var map = new Dictionary<string, string> { ["é"] = "e =" };
        Assert.Equal("e =", result.ToString(new() { CharacterMap = map }));
        Assert.Equal("<a>\n  <b/>\n</a>", Execute("<a><b/></a>").ToString(new() { Indent = true }));
        Assert.Equal("SEPM0016", CodeOf(() => new SerializationOptions { ["indent"] = "maybe" }));
    }

    [Fact]
    public async Task Asynchronous_output_is_the_same_and_never_blocks_on_the_stream()
    {
        var result = Execute("(1 to 30000) ! <a>é{.}</a>");
        var (stream, writer) = (new AsyncOnlyStream(), new StringWriter());
        await result.WriteToAsync(stream);
        await result.WriteToAsync(writer);

        Assert.Equal($"{result}\n", writer.ToString());
        Assert.Equal($"{result}\n", Encoding.UTF8.GetString(stream.ToArray()));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => result.WriteToAsync(writer, null, new(true)));
    }

    private sealed class AsyncOnlyStream : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            base.Write(buffer.ToArray(), 0, buffer.Length);
            return ValueTask.CompletedTask;
        }
    }
}

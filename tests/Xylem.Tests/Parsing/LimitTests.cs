using System.Text;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Tests.Parsing;

public class LimitTests
{
    private const int Many = 50_000;

    [Theory]
    [InlineData("")]
    [InlineData("<!DOCTYPE a []>")]
    public void Elements_nest_up_to_the_limit_and_no_further(string doctype)
    {
        Assert.Equal("x", Documents.Parse(Nested(100_000)).StringValue);
        var error = Documents.ErrorOf(Nested(100_001));
        Assert.Equal(("XPDY0130", 1L), (error.Code.LocalName, error.Location!.Line));
        Assert.Contains("100000 levels", error.Message);
        Assert.Contains("2 levels", Documents.ErrorOf(Nested(3), new() { DepthLimit = 2 }).Message);

        string Nested(int depth) => $"{doctype}{Documents.Repeat("<a>", depth)}x{Documents.Repeat("</a>", depth)}";
    }

    [Fact]
    public void An_element_can_have_very_many_attributes_and_namespaces()
    {
        var attributes = string.Concat(Enumerable.Range(0, Many).Select(i => $" p{i}:a='{i}' xmlns:p{i}='u{i}'"));
        var element = Documents.Parse(Encoding.UTF8.GetBytes($"<a{attributes}/>"), 100).Children.Single();
        Assert.Equal((Many, Many), (element.Attributes.Count(), element.Scope.Bindings().Count));
        Assert.Equal("49999", element.Attribute("u49999", "a"));
        Assert.Contains("twice", Documents.ErrorOf($"<a{attributes} xmlns:q='u7' q:a=''/>").Message);
    }

    [Fact]
    public void One_name_can_have_very_many_prefixes()
    {
        var elements = string.Concat(Enumerable.Range(0, Many).Select(i => $"<p{i}:a xmlns:p{i}='u'/>"));
        var root = Documents.Parse($"<r>{elements}</r>").Children.Single();
        var test = new KindTest(NodeKind.Element, new QName("u", "a"));
        Assert.Equal(
            Enumerable.Range(0, Many).Select(i => $"p{i}"), root.Along(Axis.Child, test).Select(a => a.Name!.Prefix));
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("<![CDATA[", "]]>")]
    public void Huge_text_passes_through_a_small_buffer(string before, string after)
    {
        var text = Documents.Repeat("é]]😀 ", 200_000);
        var sink = new TextPieces();
        var input = new MemoryStream(Encoding.UTF8.GetBytes($"<a>{before}{text}{after}</a>"));
        var parser = new XmlParser(XmlSource.Of(input, null, ErrorCode.FODC0002), ParseOptions.Default, sink);
        Assert.True(parser.ParseChunk());
        Assert.InRange(input.Position, 1, 1 << 16);
        parser.ParseToEnd();
        Assert.Equal(text, string.Concat(sink.Pieces));
        Assert.InRange(sink.Pieces.Max(piece => piece.Length), 1, 1 << 16);
    }

    [Fact]
    public void Markup_can_be_longer_than_the_buffer()
    {
        var text = new string('é', 200_000);
        var element = Documents.Parse($"<{text} a='{text}'><!--{text}--><?p {text}?></{text}>").Children.Single();
        Assert.Equal(text, element.Name!.LocalName);
        Assert.Equal([text, text, text], element.Attributes.Concat(element.Children).Select(node => node.StringValue));
    }

    [Fact]
    public void A_lack_of_memory_says_that_the_document_is_too_large()
    {
        var error = Assert.Throws<XylemException>(() => DocumentParser.Parse(new Exhausting(), null, new()));
        Assert.Contains("too large", error.Message);
    }

    [Fact]
    public void Parsing_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => Documents.Parse("<a/>", new() { Cancellation = new CancellationToken(canceled: true) }));

    private sealed class Exhausting() : MemoryStream("<root>"u8.ToArray())
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            Position == 0 ? base.Read(buffer, offset, count) : throw new InsufficientMemoryException();
    }

    private sealed class TextPieces : NodeSink
    {
        public List<string> Pieces { get; } = [];

        public override void Text(ReadOnlySpan<byte> text) => Pieces.Add(Encoding.UTF8.GetString(text));

        public override void StartDocument() { }

        public override void EndDocument() { }

        public override void StartElement(QName name, NamespaceScope scope, Annotation? annotation = null) { }

        public override void Attribute(QName name, ReadOnlySpan<byte> value, Annotation? annotation = null) { }

        public override void EndElement() { }

        public override void Comment(ReadOnlySpan<byte> text) { }

        public override void ProcessingInstruction(QName target, ReadOnlySpan<byte> text) { }
    }
}

using System.Text;
using System.Xml;

namespace Xylem.Tests.Api;

public sealed class StreamingTests : ApiTest
{
    private static readonly string Xml = $"<r><h/>{string.Concat(Enumerable.Repeat("<i><p>2</p></i>", 50_000))}</r>";

    private readonly MemoryStream input = new(Encoding.UTF8.GetBytes(Xml));

    [Fact]
    public void A_stream_is_read_only_as_far_as_the_result_is()
    {
        var result = Engine.PrepareXQuery("//i").ExecuteStreaming(input);
        Assert.Equal(0, input.Position);
        Assert.Equal("<i><p>2</p></i>", result.First().ToString());
        Assert.InRange(input.Position, 1, input.Length / 2);
        Assert.Throws<InvalidOperationException>(() => result.First());
    }

    [Fact]
    public void A_reader_streams_too()
    {
        using var reader = XmlReader.Create(input);
        Assert.Equal(100_000, Engine.PrepareXPath("sum(//p)").ExecuteStreaming(reader).Single<double>());
    }

    [Fact]
    public void A_reader_that_fails_half_way_gives_an_error_with_its_place()
    {
        using var reader = XmlReader.Create(new StringReader(Xml[..^1] + "\nx>"));
        var error = Assert.Throws<XylemException>(Engine.PrepareXPath("count(//p)").ExecuteStreaming(reader).ToString);
        Assert.Equal(("FODC0002", 2), (error.Code.LocalName, error.Location!.Line));
    }

    [Fact]
    public void A_node_from_fn_doc_has_its_whole_document()
    {
        Dynamics.Bind("file", Write("a.xml", Xml).Replace("#", "%23"));
        var node = (XdmNode)Execute("declare variable $file external; doc($file)/r/h").Single();
        Assert.Equal(50_001, node.Parent!.Children.Count());
    }
}

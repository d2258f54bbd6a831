using System.Text;
using Xylem.Tests.Xslt;

namespace Xylem.Tests.Api;

public sealed class XsltTests : ApiTest
{
    private const string Text = "<xsl:output method='text'/>";

    [Fact]
    public void A_transformation_starts_where_it_is_told()
    {
        Statics.DeclareNamespace("g", "urn:f");
        var stylesheet = Prepare(Text + """
            <xsl:template match="/">default</xsl:template>
            <xsl:template match="/" mode="m">mode</xsl:template>
            <xsl:template name="xsl:initial-template">initial</xsl:template>
            <xsl:template name="t">named</xsl:template>
            <xsl:function name="f:twice" visibility="public">
              <xsl:param name="n"/><xsl:sequence select="2 * $n"/>
            </xsl:function>
            """);
        var source = Engine.ParseDocument("<a/>");

        Assert.Equal("default", stylesheet.Execute(source).ToString());
        Assert.Equal("mode", stylesheet.ApplyTemplates("m", source).ToString());
        Assert.Equal("initial", stylesheet.Execute().ToString());
        Assert.Equal("named", stylesheet.CallTemplate("t").ToString());
        Assert.Equal(8, stylesheet.CallFunction("g:twice", [4]).Single<int>());
    }

    [Fact]
    public void The_host_gives_parameters_modules_functions_and_the_sort_collation()
    {
        Statics.BindStaticParameter("s", 1);
        Statics.DeclareFunction("Q{urn:f}host", () => 3);
        Statics.DefaultSortCollation = "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";
        Statics.SourceResolver = _ => Engine.ParseDocument(Stylesheets.Module("<xsl:variable name='v' select='4'/>"));
        Dynamics.Bind("p", 2);

        Assert.Equal("1 2 3 4 a B", Transform(Text + """
            <xsl:import href="other.xsl"/>
            <xsl:param name="s" static="yes"/><xsl:param name="p"/>
            <xsl:template match="/">
              <xsl:sequence select="$s, $p, f:host(), $v"/>
              <xsl:perform-sort select="'B', 'a'"><xsl:sort/></xsl:perform-sort>
            </xsl:template>
            """));
    }

    [Fact]
    public void The_host_takes_messages_and_secondary_results()
    {
        List<string> messages = [];
        Dictionary<string, MemoryStream> results = [];
        Dynamics.MessageHandler = message => messages.Add($"{message.Level} {message}");
        Dynamics.BaseOutputUri = "urn:x:/out/";
        Dynamics.ResultResolver = uri => results[uri[^5..]] = new MemoryStream();
        Transform(Text + """
            <xsl:template match="/">
              <xsl:message>a &lt; b</xsl:message><xsl:result-document href="a.txt">é</xsl:result-document>
            </xsl:template>
            """);

        Assert.Equal(["Info a < b"], messages);
        Assert.Equal("é", Encoding.UTF8.GetString(results["a.txt"].ToArray()));
    }

    [Theory]
    [InlineData("<xsl:copy-of select=\"document('a.xml')\"/>", "FODC0002")]
    [InlineData("<xsl:result-document href='b.xml'><b/></xsl:result-document>", "FOUP0002")]
    public void The_policy_covers_reading_and_writing(string instruction, string code)
    {
        Engine = new XylemEngine { Resources = ResourcePolicy.Sandbox };
        Statics.BaseUri = Dynamics.BaseOutputUri = Write("a.xml", "<a/>");

        Assert.Equal(code, CodeOf(() => Transform($"<xsl:template match='/'>{instruction}</xsl:template>")));
        Assert.Single(Directory.GetFiles(Folder));
    }

    [Fact]
    public async Task The_method_follows_the_first_element_however_the_result_is_written()
    {
        var result = Prepare("<xsl:template match='/'><html><br/></html></xsl:template>")
            .Execute(Engine.ParseDocument("<a/>"));
        using var text = new StringWriter();
        await result.WriteToAsync(text);

        Assert.Contains("<br>", result.ToString());
        Assert.Equal(result.ToString(), text.ToString());
    }

    [Theory]
    [InlineData("system-property('xsl:version'), element-available('xsl:iterate')", "3.0 true")]
    [InlineData("(2, 1) ! function-available('key', .), type-available('xs:int')", "true false true")]
    [InlineData("snapshot(//b) ! (../@k, count(../*)), empty(copy-of(//b)/..)", "1 1 true")]
    [InlineData("count(Q{http://exslt.org/common}node-set(/)/a)", "1")]
    [InlineData("ends-with(unparsed-entity-uri('e'), 'e.png')", "true")]
    public void A_stylesheet_has_the_functions_of_XSLT(string expression, string expected) => Assert.Equal(
        expected,
        Stylesheets.Run(
            $"""<xsl:template match="/"><xsl:value-of select="{expression}"/></xsl:template>""",
            "<!DOCTYPE a [<!NOTATION n SYSTEM 'n'><!ENTITY e SYSTEM 'e.png' NDATA n>]><a k='1'><b/><c/></a>"));

    [Fact]
    public void A_query_can_transform()
    {
        Dynamics.Bind("text", Stylesheets.Module("<xsl:template match='a'><b/></xsl:template>"));
        Assert.Equal("<b/>", Run("""
            declare variable $text external;
            transform(map { 'stylesheet-text': $text, 'source-node': <a/> })?output
            """));
    }

    private XsltExecutable Prepare(string declarations) =>
        Engine.PrepareXslt(Stylesheets.Module(declarations), Statics);

    private string Transform(string declarations) =>
        Prepare(declarations).Execute(Engine.ParseDocument("<a/>"), Dynamics).ToString();
}

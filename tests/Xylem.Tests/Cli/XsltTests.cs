using Xylem.Tests.Xslt;

namespace Xylem.Tests.Cli;

public sealed class XsltTests : CommandTest
{
    [Fact]
    public void A_stylesheet_takes_piped_input_and_parameters() => Pipe("<a>1</a>", "xslt", "-e", "p:=2", Stylesheet("""
        <xsl:param name="p" as="xs:integer"/>
        <xsl:template match="a"><xsl:value-of select=". + $p"/></xsl:template>
        """)).Prints("3");

    [Fact]
    public void An_error_names_its_line_and_the_templates_that_led_there()
    {
        var output = Write("out", "old");
        var outcome = Run("xslt", "-it", "main", "-o", output, Stylesheet("""
            <xsl:template name="main">
              <xsl:result-document href="other">new</xsl:result-document><xsl:call-template name="inner"/>
            </xsl:template>
            <xsl:template name="inner"><xsl:value-of select="xs:integer('x')"/></xsl:template>
            """));

        outcome.Fails("s.xsl:6:");
        Assert.Matches(@"in the template inner, called at .*s\.xsl:4:", outcome.Error);
        Assert.Equal("old", File.ReadAllText(output));
        Assert.Equal(["out", "s.xsl"], FileNames());
    }

    [Fact]
    public void A_recursion_takes_one_line_so_that_its_callers_show()
    {
        var outcome = Run("xslt", "-it", "main", Stylesheet("""
            <xsl:template name="main"><xsl:call-template name="down"/>.</xsl:template>
            <xsl:template name="down">
              <xsl:param name="n" select="100"/><xsl:value-of select="1 idiv $n"/>
              <xsl:call-template name="down"><xsl:with-param name="n" select="$n - 1"/></xsl:call-template>.
            </xsl:template>
            """));

        Assert.Matches(@"s\.xsl:6:\d+, 100 times\n  in the template down, called at .*s\.xsl:3:", outcome.Error);
    }

    [Fact]
    public void The_explanation_of_a_stylesheet_is_no_plan_to_run()
    {
        var explanation = Run("xslt", "--explain", Stylesheet("<xsl:template match='a'/>")).Output;

        Assert.Contains("<rule-plan", explanation);
        Run("-p", Write("plan.xml", explanation)).Fails("XYPL0001");
    }

    [Fact]
    public void Secondary_results_go_beside_the_output_and_messages_to_standard_error()
    {
        var outcome = Run("xslt", "-o", PathOf("out"), Stylesheet("""
            <xsl:template name="xsl:initial-template">
              <xsl:message>hello</xsl:message><xsl:result-document href="other">new</xsl:result-document>
            </xsl:template>
            """));

        Assert.Equal(new Outcome(0, "", "hello\n"), outcome);
        Assert.Equal("new", File.ReadAllText(PathOf("other")));
    }

    [Fact]
    public void A_stylesheet_nests_no_deeper_than_a_query()
    {
        var nested = string.Concat(Enumerable.Repeat("<a>", 1200).Concat(Enumerable.Repeat("</a>", 1200)));
        var stylesheet = Stylesheet($"<xsl:template name='xsl:initial-template'>{nested}x</xsl:template>");

        Run("xslt", stylesheet).Fails("XPDY0130");
        Run("xslt", "--max-query-depth", "2000", stylesheet).Prints("x");
    }

    [Fact]
    public void Wrong_usage_and_missing_files_are_named()
    {
        Run("xslt").Fails("the usage is", status: 2);
        Run("xslt", "-x", "a.xsl").Fails("there is no option -x", status: 2);
        Run("xslt", PathOf("absent.xsl")).Fails("absent.xsl");
        Run("xslt", Stylesheet(""), PathOf("absent.xml")).Fails("absent.xml");
    }

    private string Stylesheet(string declarations) =>
        Write("s.xsl", Stylesheets.Module($"<xsl:output method='text'/>{declarations}"));
}

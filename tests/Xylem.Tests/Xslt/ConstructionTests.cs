namespace Xylem.Tests.Xslt;

public class ConstructionTests
{
    [Theory]
    [InlineData("<a x='1'><xsl:attribute name='x'>2</xsl:attribute></a>", "<a x=\"2\"/>")]
    [InlineData("<a><xsl:sequence select='1'/><xsl:sequence select='2'/></a>", "<a>1 2</a>")]
    [InlineData("<a><xsl:sequence select='1'/><xsl:text/><xsl:sequence select='2'/></a>", "<a>12</a>")]
    [InlineData("<a><xsl:document/><xsl:attribute name='x'/></a>", "<a x=\"\"/>")]
    [InlineData("<xsl:value-of>1<b>2<xsl:comment>3</xsl:comment></b></xsl:value-of>", "12")]
    [InlineData("<xsl:value-of select='1 to 3' separator='{1 + 1}'/>", "12223")]
    [InlineData("<xsl:value-of select='1 to 3' version='1.0'/>", "1")]
    [InlineData("<a xsl:expand-text='yes'>{{{1 to 2}}}</a>", "<a>{1 2}</a>")]
    [InlineData("<xsl:comment>a---b-</xsl:comment>", "<!--a- - -b- -->")]
    [InlineData("<xsl:processing-instruction name='p'> a?>b</xsl:processing-instruction>", "<?p a? >b?>")]
    [InlineData("<xsl:element name='p:{name(*)}' namespace=''/>", "<doc/>")]
    [InlineData("<a xmlns:p='urn:p' xmlns:q='urn:q' xsl:exclude-result-prefixes='p'/>", "<a xmlns:q=\"urn:q\"/>")]
    [InlineData("<xsl:copy select='*'><b/></xsl:copy>", "<doc><b/></doc>")]
    public void An_instruction_makes_its_node(string instructions, string expected) =>
        Assert.Equal(expected, Stylesheets.Run(Root(instructions)));

    [Theory]
    [InlineData("<a>text<xsl:attribute name='x'/></a>", "XTDE0410")]
    [InlineData("<a><xsl:document><xsl:attribute name='x'/></xsl:document></a>", "XTDE0420")]
    [InlineData("<a xmlns:p='urn:p'><xsl:namespace name='p'>urn:q</xsl:namespace></a>", "XTDE0430")]
    [InlineData("<a><xsl:namespace name=''>urn:q</xsl:namespace></a>", "XTDE0440")]
    [InlineData("<a><xsl:sequence select='true#0'/></a>", "XTDE0450")]
    [InlineData("<xsl:element name='1'/>", "XTDE0820")]
    [InlineData("<a><xsl:attribute name='p:x'/></a>", "XTDE0860")]
    [InlineData("<xsl:copy select='1, 2'/>", "XTTE3180")]
    [InlineData("<a xsl:type='xs:integer'>x</a>", "XTTE1540")]
    [InlineData("<a xsl:validation='strict'/>", "XTTE1512")]
    [InlineData("<a><xsl:attribute name='x' type='xs:QName'>y</xsl:attribute></a>", "XTTE1545")]
    [InlineData("<xsl:document validation='lax'><a/><b/></xsl:document>", "XTTE1550")]
    public void Wrong_content_has_the_code_of_XSLT(string instructions, string code) =>
        Assert.Equal(code, Stylesheets.ErrorOf(Root(instructions)));

    [Theory]
    [InlineData("yes", "p q xml")]
    [InlineData("no", "p xml")]
    public void Namespaces_pass_through_an_element_that_keeps_its_own(string inherits, string expected) => Assert.Equal(
        expected,
        Stylesheets.Run(Root($"""
            <xsl:variable name="tree">
              <xsl:element name="p:a" namespace="urn:p">
                <xsl:element name="q:b" namespace="urn:q" inherit-namespaces="{inherits}">
                  <xsl:copy-of select="*"/>
                </xsl:element>
              </xsl:element>
            </xsl:variable>
            <xsl:value-of select="sort(in-scope-prefixes($tree//doc))"/>
            """)));

    [Fact]
    public void Attribute_sets_are_merged_and_see_the_focus() => Assert.Equal(
        "<a x=\"doc\" y=\"3\"/>",
        Stylesheets.Run("""
            <xsl:attribute-set name="s"><xsl:attribute name="x" select="name(*)"/></xsl:attribute-set>
            <xsl:attribute-set name="s"><xsl:attribute name="y" select="2"/></xsl:attribute-set>
            """ + Root("<a xsl:use-attribute-sets='s' y='3'/>")));

    [Fact]
    public void An_attribute_set_cannot_use_itself() => Assert.Equal(
        "XTSE0720",
        Stylesheets.ErrorOf("""
            <xsl:attribute-set name="s" use-attribute-sets="t"/>
            <xsl:attribute-set name="t" use-attribute-sets="s"/>
            """));

    [Fact]
    public void An_alias_lets_a_stylesheet_write_another() => Assert.Equal(
        "<xsl:text xmlns:xsl=\"http://www.w3.org/1999/XSL/Transform\"/>",
        Stylesheets.Run("<xsl:namespace-alias stylesheet-prefix='f' result-prefix='xsl'/>" + Root("<f:text/>")));

    [Fact]
    public void Decimal_formats_are_merged() => Assert.Equal(
        "1.234,5",
        Stylesheets.Run("<xsl:decimal-format decimal-separator=','/><xsl:decimal-format grouping-separator='.'/>"
            + Root("""<xsl:value-of select="format-number(1234.5, '#.##0,0')"/>""")));

    [Theory]
    [InlineData("preserve", "true")]
    [InlineData("strip", "false")]
    public void A_parent_decides_whether_a_validated_child_keeps_its_type(string validation, string expected) =>
        Assert.Equal(expected, Stylesheets.Run("""
            <xsl:import-schema><xs:schema><xs:element name="n" type="xs:int"/></xs:schema></xsl:import-schema>
            """ + Root($"""
            <xsl:variable name="tree">
              <a xsl:validation="{validation}"><n xsl:validation="strict">7</n></a>
            </xsl:variable>
            <xsl:value-of select="data($tree/a/n) instance of xs:int"/>
            """)));

    private static string Root(string instructions) => $"<xsl:template match='/'>{instructions}</xsl:template>";
}

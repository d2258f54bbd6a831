using static Xylem.Tests.Xslt.Stylesheets;

namespace Xylem.Tests.Xslt;

public sealed class RuleTests
{
    private const string Book = """
        <b id="b"><c id="c1"><p id="p1"/><n id="n1"/><p id="p2"/></c><c id="c2"><s id="s"><p id="p3"/></s></c></b>
        """;

    [Theory]
    [InlineData("c/p", "p1 p2")]
    [InlineData("/b//p", "p1 p2 p3")]
    [InlineData("p[1]", "p1 p3")]
    [InlineData("*[last()]/*[last()]", "c2 s p3")]
    [InlineData("c/descendant::p[2]", "p2")]
    [InlineData("b/(c|c/s)[3]", "s")]
    [InlineData("c/* except */n", "p1 p2 s")]
    [InlineData("*[*/@id = concat(name(current()), '1') or self::n]", "n1")]
    [InlineData("*[1 idiv count(*) = 1]", "c2 s")]
    [InlineData("key('k', 'c2')//*", "s p3")]
    public void PatternsMatchWhatTheirExpressionsSelect(string pattern, string ids) => Assert.Equal(ids, Run($$"""
        <xsl:key name="k" match="*" use="@id"/>
        <xsl:mode name="m" on-no-match="deep-skip"/>
        <xsl:template match="/">
          <xsl:value-of separator=" "><xsl:apply-templates select="//*" mode="m"/></xsl:value-of>
        </xsl:template>
        <xsl:template match="{{pattern}}" mode="m"><xsl:sequence select="string(@id)"/></xsl:template>
        """, Book));

    [Theory]
    [InlineData("a/..")]
    [InlineData("a + b")]
    [InlineData("a/id('x')")]
    [InlineData("key('k', @x)")]
    [InlineData("a[")]
    public void OtherExpressionsAreNoPatterns(string pattern) =>
        Assert.Equal("XTSE0340", ErrorOf($"""<xsl:template match="{pattern}"/>"""));

    [Fact]
    public void NextMatchGoesDownThePrioritiesToTheBuiltInRule() => Assert.Equal("path name any text", Run("""
        <xsl:template match="doc">name <xsl:next-match/></xsl:template>
        <xsl:template match="/doc">path <xsl:next-match/></xsl:template>
        <xsl:template match="*">any <xsl:next-match/></xsl:template>
        """, "<doc>text</doc>"));

    [Theory]
    [InlineData("text-only-copy", "x[1]")]
    [InlineData("shallow-copy", "<a k=\"v\">x[1]</a>")]
    [InlineData("deep-copy", "<a k=\"v\">x<b/></a>")]
    [InlineData("shallow-skip", "[1]")]
    [InlineData("deep-skip", "")]
    public void BuiltInRulesPassParametersOn(string onNoMatch, string result) => Assert.Equal(result, Run($"""
        <xsl:mode on-no-match="{onNoMatch}"/>
        <xsl:template match="/">
          <xsl:apply-templates><xsl:with-param name="p" select="1"/></xsl:apply-templates>
        </xsl:template>
        <xsl:template match="b"><xsl:param name="p"/>[<xsl:value-of select="$p"/>]</xsl:template>
        """, """<a k="v">x<b/></a>"""));

    [Theory]
    [InlineData("""<xsl:mode on-no-match="fail"/>""", "XTDE0555")]
    [InlineData("""<xsl:mode on-multiple-match="fail"/><xsl:template match="/"/><xsl:template match="/"/>""",
        "XTDE0540")]
    [InlineData("""<xsl:key name="k" match="*" use="key('k', 1)"/><xsl:template match="key('k', 1)"/>""", "XTDE0640")]
    [InlineData("""<xsl:template match="/"><xsl:number value="-1"/></xsl:template>""", "XTDE0980")]
    public void FaultsHaveTheirCodes(string declarations, string code) => Assert.Equal(code, ErrorOf(declarations));

    [Fact]
    public void BuiltInRulesDescendADeepDocument() =>
        Assert.Equal("x", Run("", $"{Repeat("<a>", 50_000)}x{Repeat("</a>", 50_000)}"));

    [Fact]
    public void KeysSearchASubtreeAndCanBeComposite() => Assert.Equal("p3 p2", Run("""
        <xsl:key name="name" match="*" use="name()"/>
        <xsl:key name="pair" match="p" use="../@id, @id" composite="yes"/>
        <xsl:template match="/">
          <xsl:value-of select="key('name', 'p', b/c[2])/@id, key('pair', ('c1', 'p2'))/@id, key('pair', 'c1')/@id"/>
        </xsl:template>
        """, Book));

    [Theory]
    [InlineData("", "1;2;1;")]
    [InlineData("level='any' format='i'", "i;ii;iii;")]
    [InlineData("level='any' count='p|n' from='c'", "1;3;1;")]
    [InlineData("level='multiple' count='c|s|p' format='(A-01)' start-at='2 1'", "(B-01);(B-02);(C-01-01);")]
    [InlineData("value='1000 * position()' grouping-separator='.' grouping-size='3'", "1.000;2.000;3.000;")]
    [InlineData("value='position()' format='⓵'", "⓵;⓶;⓷;")]
    public void NodesAreNumbered(string attributes, string numbers) => Assert.Equal(numbers, Run($"""
        <xsl:template match="/"><xsl:for-each select="//p"><xsl:number {attributes}/>;</xsl:for-each></xsl:template>
        """, Book));

    [Fact]
    public void RememberedPositionsFollowTheVariablesOfAPattern() => Assert.Equal(
        string.Concat(Enumerable.Range(1, 100).Select(n => $"{n};{n};")),
        Run("""
            <xsl:template match="i">
              <xsl:variable name="k" select="string(@k)"/>
              <xsl:number count="i[@k = $k]"/>;</xsl:template>
            """, $"<doc>{Repeat("<i k='a'/><i k='b'/>", 100)}</doc>"));

    [Fact]
    public void AccumulatorsHaveValuesBeforeAndAfterANodeAndItsCopy() => Assert.Equal("0 2 2;2 3 3;", Run("""
        <xsl:mode use-accumulators="count"/>
        <xsl:accumulator name="count" initial-value="0">
          <xsl:accumulator-rule match="p" select="$value + 1"/>
        </xsl:accumulator>
        <xsl:template match="c">
          <xsl:value-of select="accumulator-before('count'), (., copy-of()) ! accumulator-after('count')"
          />;</xsl:template>
        """, Book));

    [Fact]
    public void SpaceInElementContentIsNoText() => Assert.Equal(" ", Run(
        "", "<!DOCTYPE a [<!ELEMENT a (b*)> <!ELEMENT b (#PCDATA)>]><a>\n<b> </b>\n</a>"));

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}

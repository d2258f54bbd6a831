namespace Xylem.Tests.Xslt;

public class InstructionTests
{
    private const string Items = """<r><i k="b" n="10"/><i k="A" n="9"/><i k="a" n="9"/><i k="b"/></r>""";

    [Theory]
    [InlineData("<xsl:sort select='@k'/>", "A9 a9 b10 b ")]
    [InlineData("<xsl:sort select='@n'/>", "b b10 A9 a9 ")]
    [InlineData("<xsl:sort select='@n' data-type='number' order='{\"de\"}scending'/>", "b10 A9 a9 b ")]
    [InlineData("<xsl:sort select='@k' lang='en' case-order='lower-first'/><xsl:sort select='@n'/>", "a9 A9 b b10 ")]
    [InlineData("<xsl:sort select='last() - position()'/>", "b a9 A9 b10 ")]
    public void Sorting_is_stable_and_follows_its_attributes(string keys, string expected) =>
        Assert.Equal(expected, Run($"<xsl:for-each select='//i'>{keys}{{@k}}{{@n}} </xsl:for-each>"));

    [Theory]
    [InlineData("group-by='@k'", "1/3:2 2/3:1 3/3:1 ")]
    [InlineData("group-by='@k, @n, @n'", "1/5:2 2/5:1 3/5:1 4/5:2 5/5:1 ")]
    [InlineData("group-by='lower-case(@k), @n' composite='yes'", "1/3:1 2/3:2 3/3:1 ")]
    [InlineData("group-by='@k' collation='http://www.w3.org/2013/collation/UCA?strength=primary'", "1/2:2 2/2:2 ")]
    [InlineData("group-adjacent='lower-case(@k)'", "1/3:1 2/3:2 3/3:1 ")]
    [InlineData("group-starting-with='i[@k = \"b\"]'", "1/2:3 2/2:1 ")]
    [InlineData("group-ending-with='i[@k = \"b\"]'", "1/2:1 2/2:3 ")]
    public void Groups_are_formed_in_each_way(string form, string expected) => Assert.Equal(
        expected,
        Run($$"""
            <xsl:for-each-group select="//i" {{form}}>
              <xsl:text>{position()}/{last()}:{count(current-group())} </xsl:text>
            </xsl:for-each-group>
            """));

    [Fact]
    public void Groups_are_sorted_by_their_own_members() => Assert.Equal("bAa", Run("""
        <xsl:for-each-group select="//i" group-by="@k">
          <xsl:sort select="-count(current-group())"/>
          <xsl:value-of select="current-grouping-key()"/>
        </xsl:for-each-group>
        """));

    [Theory]
    [InlineData("a1b22", @"(\d)\d?", "a[1]b[2]")]
    [InlineData("\U0001D11Eb", "(x?)", "[]\U0001D11E[]b[]")]
    public void A_string_is_cut_at_its_matches(string input, string regex, string expected) => Assert.Equal(
        expected,
        Run($$"""
            <xsl:analyze-string select="'{{input}}'" regex="{{regex}}">
              <xsl:matching-substring>[{regex-group(1)}]</xsl:matching-substring>
              <xsl:non-matching-substring>{.}{regex-group(0)}</xsl:non-matching-substring>
            </xsl:analyze-string>
            """));

    [Theory]
    [InlineData("1 to 1000000", "done 500000500000 499999500000")]
    [InlineData("1 to 1000000000000", "broken at 1000001")]
    public void Iteration_uses_no_stack_and_stops_at_a_break(string input, string expected) => Assert.Equal(
        expected,
        Run($$"""
            <xsl:iterate select="{{input}}">
              <xsl:param name="sum" select="0"/>
              <xsl:param name="before" select="$sum"/>
              <xsl:on-completion>done {$sum} {$before}</xsl:on-completion>
              <xsl:choose>
                <xsl:when test=". gt 1000000"><xsl:break>broken at {.}</xsl:break></xsl:when>
                <xsl:otherwise>
                  <xsl:next-iteration>
                    <xsl:with-param name="sum" select="$sum + ."/>
                    <xsl:with-param name="before" select="$sum"/>
                  </xsl:next-iteration>
                </xsl:otherwise>
              </xsl:choose>
            </xsl:iterate>
            """));

    [Fact]
    public void A_merge_group_knows_its_sources() => Assert.Equal("1:1,0 2:3,2 3:1,1 ", Run("""
        <xsl:merge>
          <xsl:merge-source name="x" select="1, 2"><xsl:merge-key select="."/></xsl:merge-source>
          <xsl:merge-source name="y" select="2, 3, 2" sort-before-merge="yes">
            <xsl:merge-key select="."/>
          </xsl:merge-source>
          <xsl:merge-action>
            <xsl:text>{current-merge-key()}:{count(current-merge-group())},{count(current-merge-group('y'))} </xsl:text>
          </xsl:merge-action>
        </xsl:merge>
        """));

    [Theory]
    [InlineData("<xsl:try><a/>{1 idiv count(x)}<xsl:catch errors='*:FOAR0001'>caught</xsl:catch></xsl:try>", "caught")]
    [InlineData(
        "<xsl:try><xsl:message terminate='yes' error-code='f:e' select='//@n'/>"
            + "<xsl:catch errors='f:*' select='$Q{http://www.w3.org/2005/xqt-errors}description'/></xsl:try>",
        "10 9 9")]
    [InlineData("<xsl:message select='1 idiv count(x)'/>on", "on")]
    [InlineData("<xsl:where-populated><a b='1'/><c>d</c></xsl:where-populated>", "<c>d</c>")]
    [InlineData("<xsl:on-non-empty>[</xsl:on-non-empty>{r/i/@n}<xsl:on-empty>none</xsl:on-empty>", "[10 9 9")]
    [InlineData("<xsl:on-non-empty select='error()'/>{r/x}<xsl:on-empty>none</xsl:on-empty>", "none")]
    [InlineData(
        "<xsl:evaluate xpath='\"count(//i) * $a\"' context-item='.'>"
            + "<xsl:with-param name='a' select='3'/></xsl:evaluate>",
        "12")]
    public void Instructions_give_their_results(string body, string expected) => Assert.Equal(expected, Run(body));

    [Theory]
    [InlineData("<xsl:perform-sort select='1, \"a\"'><xsl:sort/></xsl:perform-sort>", "XTDE1030")]
    [InlineData("<xsl:perform-sort select='r'><xsl:sort select='i'/></xsl:perform-sort>", "XTTE1020")]
    [InlineData("<xsl:perform-sort select='r'><xsl:sort order='{name(*)}'/></xsl:perform-sort>", "XTDE0030")]
    [InlineData("<xsl:for-each-group select='r' group-by='1'>{current-group#0()}</xsl:for-each-group>", "XTDE1061")]
    [InlineData("<xsl:iterate select='r'><a><xsl:break/></a></xsl:iterate>", "XTSE3120")]
    [InlineData(
        "<xsl:merge><xsl:merge-source select='2, 1'><xsl:merge-key/></xsl:merge-source><xsl:merge-action/></xsl:merge>",
        "XTDE2220")]
    [InlineData("<xsl:map><xsl:map-entry key='1' select='1'/><xsl:map-entry key='1e0'/></xsl:map>", "XTDE3365")]
    [InlineData("<xsl:assert test='x'/>", "XTMM9001")]
    [InlineData("<xsl:evaluate xpath='\"1 +\"'/>", "XTDE3160")]
    [InlineData("<xsl:evaluate xpath='\"current()\"' context-item='.'/>", "XTDE3160")]
    public void Faults_have_their_codes(string body, string code) =>
        Assert.Equal(code, Stylesheets.ErrorOf(Template(body), Items));

    [Fact]
    public void A_target_expression_calls_only_public_functions()
    {
        static string Calling(string visibility) => Template("<xsl:evaluate xpath='\"f:one()\"'/>")
            + $"<xsl:function name='f:one' visibility='{visibility}'>1</xsl:function>";

        Assert.Equal("1", Stylesheets.Run(Calling("public")));
        Assert.Equal("XTDE3160", Stylesheets.ErrorOf(Calling("private")));
    }

    [Fact]
    public void A_target_expression_is_under_the_resource_policy()
    {
        var uri = new Uri(typeof(InstructionTests).Assembly.Location.Replace(".dll", ".deps.json")).AbsoluteUri;
        var module = Stylesheets.Module(Template($"<xsl:evaluate xpath=\"'unparsed-text-available(''{uri}'')'\"/>"));
        string RunIn(XylemEngine engine) => engine.PrepareXslt(module).Execute(engine.ParseDocument(Items))
            .ToString(new() { OmitXmlDeclaration = true });

        Assert.Equal("true", RunIn(new XylemEngine()));
        Assert.Equal("false", RunIn(new XylemEngine { Resources = ResourcePolicy.Sandbox }));
    }

    private static string Template(string body) => $"<xsl:template match='/' expand-text='yes'>{body}</xsl:template>";

    private static string Run(string body) => Stylesheets.Run(Template(body), Items);
}

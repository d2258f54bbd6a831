using static Xylem.Tests.Queries;

namespace Xylem.Tests.Functions;

public class NodeFunctionTests
{
    private const string Document = """
        <!DOCTYPE r [<!ATTLIST a id ID #IMPLIED> <!ATTLIST b to IDREFS #IMPLIED>]>
        <r xml:base="http://example.org/x/" xml:lang="en-GB"><a id="one">t<!--c--><?p?></a><a xml:id="two"
           xml:base="y/z"><b to="one two" xmlns:n="urn:n" n:c=""/></a></r>
        """;

    [Theory]
    [InlineData("base-uri(//b/@to), base-uri(//comment())", "http://example.org/x/y/z http://example.org/x/")]
    [InlineData("//b ! (lang('EN'), lang('en-gb'), lang('e'))", "true true false")]
    [InlineData("path(//@*:c), path(//processing-instruction())",
        "/Q{}r[1]/Q{}a[2]/Q{}b[1]/@Q{urn:n}c /Q{}r[1]/Q{}a[1]/processing-instruction(p)[1]")]
    [InlineData("path(<a>t</a>/text())", "Q{http://www.w3.org/2005/xpath-functions}root()/text()[1]")]
    [InlineData("//@*:c ! (name(), local-name(), namespace-uri())", "n:c c urn:n")]
    [InlineData("//* ! has-children(), has-children(())", "true true true false false")]
    [InlineData("innermost((//*, //@to)) ! name(), outermost((//b, //a)) ! name()", "a to a a")]
    [InlineData("id('two 1x one one') ! count(*), element-with-id('two')/*/name()", "0 1 b")]
    [InlineData("idref(('one', 'two')) ! name(), count(idref('one two'))", "to 0")]
    [InlineData("count(distinct-values((//node(), //@*, <a/>) ! generate-id())) - count((//node(), //@*))", "1")]
    public void Gives(string query, string expected) => Assert.Equal(expected, Run(query, Document));

    [Fact]
    public void Ids_need_a_document() => Assert.Equal("FODC0001", ErrorOf("id('a', <a xml:id='a'/>)"));

    [Theory]
    [InlineData("<a x='1' y='2'><!--c--><b/>t</a>", "<a y='2' x='1'><b/>t<?p?></a>", true)]
    [InlineData("<p:a xmlns:p='u'/>", "<a xmlns='u'/>", true)]
    [InlineData("<a x='1'/>", "<a x='2'/>", false)]
    [InlineData("<a><b/><c/></a>", "<a><b><c/></b></a>", false)]
    [InlineData("<a><b><c/></b><d/></a>", "<a><b><c/></b></a>", false)]
    [InlineData("<a>x<!--c-->y</a>", "<a>xy</a>", false)]
    [InlineData("<r><a/><b/></r>/a", "<r><a/><c/></r>/a", true)]
    public void Deep_equality_is_symmetric(string left, string right, bool expected) => Assert.Equal(
        expected ? "true true" : "false false", Run($"deep-equal({left}, {right}), deep-equal({right}, {left})"));

    [Fact]
    public void Deep_trees_are_compared_without_recursion()
    {
        static string Chain(string core) =>
            string.Concat(Enumerable.Repeat("<a>", 50_000)) + core + string.Concat(Enumerable.Repeat("</a>", 50_000));

        var xml = $"<r>{Chain("x")}{Chain("x")}{Chain("y")}</r>";
        Assert.Equal("true false", Run("deep-equal(r/a[1], r/a[2]), deep-equal(r/a[1], r/a[3])", xml));
    }
}

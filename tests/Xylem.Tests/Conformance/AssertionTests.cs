namespace Xylem.Tests.Conformance;

public sealed class AssertionTests : IDisposable
{
    private const string Output = "declare namespace o = 'http://www.w3.org/2010/xslt-xquery-serialization';";

    private readonly TinySuite suite = new();

    public void Dispose() => suite.Dispose();

    [Theory]
    [InlineData("<assert-true/>", "1 = 1", "1")]
    [InlineData("<assert-true/>", "1 = 1", "1 = 2")]
    [InlineData("<assert-false/>", "1 = 2", "()")]
    [InlineData("<assert-empty/>", "()", "''")]
    [InlineData("<assert-empty/>", "()", "1 div 0")]
    [InlineData("<assert-count>2</assert-count>", "1, 2", "[1, 2]")]
    [InlineData("<assert>$result[2] = 5</assert>", "4, 5", "5, 4")]
    [InlineData("<assert-type>xs:integer+</assert-type>", "1, 2", "1, 2.5")]
    [InlineData("<assert-eq>12</assert-eq>", "12e0", "13")]
    [InlineData("<assert-eq>12</assert-eq>", "xs:untypedAtomic('12.0')", "'12'")]
    [InlineData("<assert-eq>12</assert-eq>", "12", "12, 12")]
    [InlineData("<assert-eq>12</assert-eq>", "12", "[12]")]
    [InlineData("<assert-eq>xs:double('NaN')</assert-eq>", "0e0 div 0", "0e0")]
    [InlineData("<assert-deep-eq>1, 'a'</assert-deep-eq>", "1, 'a'", "'a', 1")]
    [InlineData("<assert-permutation>1, 1, 2</assert-permutation>", "1, 2, 1", "1, 2, 2")]
    [InlineData("<assert-string-value>a 1</assert-string-value>", "<x>a</x>, 1", "'a ', 1")]
    [InlineData("<assert-string-value> </assert-string-value>", "' '", "''")]
    [InlineData("<assert-string-value normalize-space='true'> a b</assert-string-value>", "'a  b '", "'ab'")]
    [InlineData("<assert-xml><![CDATA[<a y='2' x='1'></a>]]></assert-xml>", "<a x='1' y='2'/>", "<a x='1' y='3'/>")]
    [InlineData("<assert-xml><![CDATA[<a/>t<!--c-->]]></assert-xml>", "<a/>, 't', <!--c-->", "<a/>, 't'")]
    [InlineData("<assert-xml><![CDATA[<a> </a>]]></assert-xml>", "<a>{' '}</a>", "<a/>")]
    [InlineData("<assert-xml><![CDATA[\n<a/>\n]]></assert-xml>", "<a/>", "<a/>, ' '")]
    [InlineData("<assert-xml>t </assert-xml>", "'t '", "'t'")]
    [InlineData("<assert-deep-eq>'&#xD;'</assert-deep-eq>", "'&#xD;'", "'&#xA;'")]
    [InlineData("<assert-xml><![CDATA[<a/><b/>]]></assert-xml>", "<a/>, <b/>", "<a><b/></a>")]
    [InlineData("<assert-xml><![CDATA[<a xmlns:p='u'/>]]></assert-xml>", "<a xmlns:p='u'/>", "<a/>")]
    [InlineData("<assert-xml><![CDATA[<a xmlns='u'/>]]></assert-xml>", "<a xmlns='u'/>", "<p:a xmlns:p='u'/>")]
    [InlineData(
        "<assert-xml ignore-prefixes='true'><![CDATA[<a xmlns='u'/>]]></assert-xml>", "<p:a xmlns:p='u'/>", "<a/>")]
    [InlineData(
        "<serialization-matches flags='i'>^X$</serialization-matches>",
        Output + "declare option o:method 'text'; <a>x</a>",
        "<a>x</a>")]
    [InlineData("<assert-serialization-error code='SENR0001'/>", "attribute a {1}", "<a/>")]
    [InlineData("<assert-serialization-error code='SENR0001'/>", "attribute a {1}", "1 div 0")]
    [InlineData("<error code='FOAR0001'/>", "1 div 0", "1 div 'a'")]
    [InlineData("<error code='FOAR0001'/>", "1 div 0", "error(QName('urn:other', 'FOAR0001'))")]
    [InlineData("<error code='Q{urn:e}mine'/>", "error(QName('urn:e', 'mine'))", "error(QName('urn:f', 'mine'))")]
    [InlineData("<error code='*'/>", "1 +", "1")]
    [InlineData("<any-of><assert-eq>'a'</assert-eq><assert-eq>1</assert-eq></any-of>", "1", "2")]
    [InlineData("<any-of><assert-empty/><error code='FOAR0001'/></any-of>", "1 div 0", "error()")]
    [InlineData("<all-of><assert-count>1</assert-count><assert>$result > 1</assert></all-of>", "2", "1")]
    [InlineData("<not><assert-empty/></not>", "1", "()")]
    [InlineData("<not><assert-empty/></not>", "1", "1 div 0")]
    public void An_assertion_passes_a_right_result_and_fails_a_wrong_one(string assertion, string right, string wrong)
    {
        suite.AddCase("right", right, assertion);
        suite.AddCase("wrong", wrong, assertion);

        Assert.Equal(["fails but is not listed: tiny/wrong", "1 passed, 1 failed, 0 skipped"], suite.Run().Lines);
    }

    [Theory]
    [InlineData("<assert-magic/>", "the runner cannot check <assert-magic>")]
    [InlineData("<not><assert-magic/></not>", "the runner cannot check <assert-magic>")]
    [InlineData("<not><any-of><assert-empty/><assert-magic/></any-of></not>", "the runner cannot check")]
    [InlineData("<not><assert>1 +</assert></not>", "checking raised error XPST0003")]
    [InlineData("<not><assert-xml>&lt;a</assert-xml></not>", "cannot compare as XML")]
    [InlineData("", "the runner cannot check <result>")]
    public void An_assertion_that_cannot_be_checked_fails(string assertion, string reason)
    {
        suite.AddCase("one", "1", assertion);

        var run = suite.Run("qt3", "--failures");

        Assert.Equal("0 passed, 1 failed, 0 skipped", run.Summary);
        Assert.Contains(run.Lines, line => line.Contains(reason));
    }
}

using Xylem.Binding;

namespace Xylem.Tests.Binding;

public class StaticErrorTests
{
    // The caret stands just before the place of the error, and is taken out of the query.
    [Theory]
    [InlineData("1 + ^$x", "XPST0008")]
    [InlineData("declare variable $x := 1 + ^$x; 1", "XPST0008")]
    [InlineData("(let $x := 1 return $x), ^$x", "XPST0008")]
    [InlineData("1 instance of schema-element(^a)", "XPST0008")]
    [InlineData("a/^p:b", "XPST0081")]
    [InlineData("<a xmlns:p='u'/>, <^p:a/>", "XPST0081")]
    [InlineData("declare namespace xs = ''; ^xs:string(1)", "XPST0081")]
    [InlineData("if (true()) then 1 else ^nothing()", "XPST0017")]
    [InlineData("^xs:anyAtomicType(1)", "XPST0017")]
    [InlineData("1 instance of ^xs:NMTOKENS", "XPST0051")]
    [InlineData("1 cast as ^xs:anyType", "XQST0052")]
    [InlineData("1 cast as ^xs:NOTATION", "XPST0080")]
    [InlineData("declare namespace p = 'a'; ^declare namespace p = 'b'; 1", "XQST0033")]
    [InlineData("declare function local:f() { 1 }; declare function ^local:f() { 2 }; 1", "XQST0034")]
    [InlineData("function($a, ^$a) { 1 }", "XQST0039")]
    [InlineData("<a xmlns:p='u' xmlns:q='u' p:b='' ^q:b=''/>", "XQST0040")]
    [InlineData("declare function ^f() { 1 }; 1", "XQST0045")]
    [InlineData("declare variable $x := 1; declare variable ^$x := 2; 1", "XQST0049")]
    [InlineData("<a ^xmlns:xml='u'/>", "XQST0070")]
    [InlineData("for $x in 1 order by $x collation ^'urn:none' return 1", "XQST0076")]
    [InlineData("for $x at ^$x in 1 return 1", "XQST0089")]
    [InlineData("let $y := 1 return for $x in 1 group by ^$y return 1", "XQST0094")]
    [InlineData("declare default decimal-format ^zero-digit='1'; 1", "XQST0097")]
    [InlineData("^declare default decimal-format digit='5'; 1", "XQST0098")]
    [InlineData("for tumbling window $w in 1 start $s when 1 end ^$s when 1 return 1", "XQST0103")]
    [InlineData("declare %public %^private variable $x := 1; 1", "XQST0116")]
    [InlineData("%^private function() { 1 }", "XQST0125")]
    [InlineData("module namespace m = ^'urn:m';", "XPST0003")]
    public void A_static_error_is_raised_at_its_place(string marked, string code)
    {
        var error = ErrorOf(marked.Replace("^", ""));

        Assert.Equal((code, marked.IndexOf('^') + 1L), (error.Code.LocalName, error.Location!.Column));
    }

    [Theory]
    [InlineData("cuont(1)", "there is no function cuont(); did you mean count()?")]
    [InlineData("sqrt(1)", "there is no function sqrt(); did you mean math:sqrt()?")]
    [InlineData("frobnicate(1)", "there is no function frobnicate()")]
    [InlineData("count(1, 2)", "count() takes 1 argument, not 2")]
    [InlineData("subsequence(1)", "subsequence() takes 2 or 3 arguments, not 1")]
    [InlineData("concat(1)", "concat() takes 2 arguments or more, not 1")]
    [InlineData("xs:date()", "xs:date() takes 1 argument, not 0")]
    [InlineData("declare function local:f() { 1 }; f()", "there is no function f(); did you mean local:f()?")]
    [InlineData("let $price := 1 return $prize", "there is no variable $prize; did you mean $price?")]
    [InlineData("let $a := 1 return $b", "there is no variable $b")]
    [InlineData("1 instance of integer", "there is no type integer; did you mean xs:integer?")]
    public void An_unknown_name_is_explained(string query, string message) =>
        Assert.Equal(message, ErrorOf(query).Message);

    [Fact]
    public void An_absurd_arity_is_refused() => Assert.Equal("FOAR0002", ErrorOf("concat#2000000000").Code.LocalName);

    private static XylemException ErrorOf(string query) =>
        Assert.Throws<XylemException>(() => Binder.Bind(new SourceText(query), new CompileSettings()));
}

using Xylem.Syntax;

namespace Xylem.Tests.Syntax;

public class SyntaxErrorTests
{
    [Theory]
    [InlineData("", "1:1", "expected an expression, but found the end of the text")]
    [InlineData("1 +\n\n", "1:4", "expected an expression, but found the end of the text")]
    [InlineData("1 $p:x", "1:3", "expected an operator or the end of the query, but found \"$p:x\"")]
    [InlineData("f(1,\r\n 2]", "2:3", "expected \")\" to close the \"(\" at 1:2, but found \"]\"")]
    [InlineData("1, 'abc\n\n", "1:4", "this string is never closed")]
    [InlineData("1 (: a (: b :)", "1:3", "this comment is never closed")]
    [InlineData("<a>\n <b>text", "2:2", "this element is never closed with \"</b>\"")]
    [InlineData("<a><![CDATA[x</a>", "1:4", "this CDATA section is never closed")]
    [InlineData("<a b='1/>", "1:6", "this attribute value is never closed")]
    [InlineData(" ``[a]`", "1:2", "this string constructor is never closed")]
    [InlineData("Q{u", "1:1", "this URI is never closed")]
    [InlineData("10div 3", "1:3", "after the number \"10\", but found \"div\"")]
    [InlineData("1 = 2 != 3", "1:7", "\"!=\" cannot follow \"=\" without parentheses")]
    [InlineData("1 to 2 to 3", "1:8", "\"to\" cannot follow \"to\"")]
    [InlineData("1 + if (2) then 3 else 4", "1:5", "must be in parentheses")]
    [InlineData("if (1) then 2", "1:14", "expected \"else\"")]
    [InlineData("let $a = 1 return 2", "1:8", "expected \":=\", but found \"=\"")]
    [InlineData("for $a in 1 retrun 2", "1:13", "expected \"return\" or another clause, but found \"retrun\"")]
    [InlineData("for sliding window $w in 1 start when 2 return 3", "1:41", "expected \"end\"")]
    [InlineData("/ * 5", "1:5", "but found \"5\"")]
    [InlineData("a/", "1:3", "expected a step")]
    [InlineData("4 treat as item() + 5", "1:21", "but found \"5\"")]
    [InlineData("item(1)", "1:1", "\"item\" is reserved")]
    [InlineData("sibling::a", "1:1", "there is no axis named \"sibling\"")]
    [InlineData("namespace::a", "1:1", "XQuery has no namespace axis")]
    [InlineData("1 instance of string()", "1:15", "there is no item type \"string()\"")]
    [InlineData("$a?1.5", "1:4", "after \"?\", but found \"1.5\"")]
    [InlineData("map { a:b }", "1:11", "between the key and its value")]
    [InlineData("'a & b'", "1:4", "write \"&amp;\"")]
    [InlineData("'&nbsp;'", "1:2", "the entity \"&nbsp;\"")]
    [InlineData("'&#X41;'", "1:2", "a character reference must be written like")]
    [InlineData("<a>}</a>", "1:4", "write \"}}\"")]
    [InlineData("<a b='1'c='2'/>", "1:9", "expected white space")]
    [InlineData("<a (: c :)/>", "1:4", "expected an attribute")]
    [InlineData("<!-- a -- b -->", "1:8", "a comment cannot contain \"--\"")]
    [InlineData("<?XML a?>", "1:1", "cannot be named \"XML\"")]
    [InlineData("'\U0001F600\u0001'", "1:3", "the character U+0001 is not allowed")]
    [InlineData("1\u00A0+ 2", "1:2", "but found the character U+00A0")]
    [InlineData("declare varaible $a := 1; 2", "1:9", "kind of declaration, but found \"varaible\"")]
    [InlineData("declare function f() { 1 }\nf()", "2:1", "expected \";\" after the declaration")]
    [InlineData("declare option o 'v';\ndeclare base-uri 'u'; 1", "2:1", "must come before")]
    [InlineData("module namespace m = 'u'; 1", "1:27", "a library module has no body")]
    public void A_syntax_error_gives_its_place_and_cause(string query, string place, string message)
    {
        var error = Assert.Throws<XylemException>(() => Parser.ParseModule(new SourceText(query)));
        Assert.Equal(("XPST0003", place), (error.Code.LocalName, error.Location.ToString()));
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("xquery version '4.0'; 1", "XQST0031", 16)]
    [InlineData("xquery encoding '8bit'; 1", "XQST0087", 17)]
    [InlineData("'&#0;'", "XQST0090", 2)]
    [InlineData("'&#xD800;'", "XQST0090", 2)]
    [InlineData("'&#xFFFFFFFF;'", "XQST0090", 2)]
    [InlineData("'&#99999999999;'", "XQST0090", 2)]
    [InlineData("<p:a></a>", "XQST0118", 6)]
    [InlineData("<a xmlns:p='u{}'/>", "XQST0022", 4)]
    [InlineData("a/namespace-node()", "XQST0134", 3)]
    [InlineData("processing-instruction('a b')", "XPTY0004", 24)]
    [InlineData("f#99999999999", "FOAR0002", 3)]
    public void Some_errors_have_codes_of_their_own(string query, string code, long column)
    {
        var error = Assert.Throws<XylemException>(() => Parser.ParseModule(new SourceText(query)));
        Assert.Equal((code, column), (error.Code.LocalName, error.Location.Column));
    }

    [Theory]
    [InlineData("<a/>")]
    [InlineData("text { 1 }")]
    [InlineData("``[a]``")]
    [InlineData("for $a at $i in 1 return 2")]
    [InlineData("for $a in 1 where 2 return 3")]
    [InlineData("for $a in 1 let $b := 2 return 3")]
    [InlineData("for tumbling window $w in 1 start when 2 return 3")]
    [InlineData("some $a as t in 1 satisfies 2")]
    [InlineData("switch (1) case 2 return 3 default return 4")]
    [InlineData("typeswitch (1) case t return 3 default return 4")]
    [InlineData("try { 1 } catch * { 2 }")]
    [InlineData("ordered { 1 }")]
    [InlineData("validate { 1 }")]
    [InlineData("(# p #) { 1 }")]
    [InlineData("%a function() { 1 }")]
    [InlineData("1 instance of %a function(*)")]
    [InlineData("declare variable $a := 1; 2")]
    public void XPath_refuses_what_only_XQuery_has(string query)
    {
        Assert.IsType<MainModuleSyntax>(Parser.ParseModule(new SourceText(query)));
        var error = Assert.Throws<XylemException>(() => Parser.ParseXPath(new SourceText(query)));
        Assert.Equal("XPST0003", error.Code.LocalName);
    }

    [Fact]
    public void Nothing_may_follow_a_sequence_type() =>
        Assert.Equal(
            "expected the end of the type, but found \"?\"",
            Assert.Throws<XylemException>(() => Parser.ParseSequenceType("item()*?")).Message);
}

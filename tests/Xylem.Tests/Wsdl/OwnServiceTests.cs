using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Xylem.AspNetCore;

namespace Xylem.Tests.Wsdl;

/// <summary>Xylem imports the rpc-style WSDL that it publishes.</summary>
public sealed class OwnServiceTests : LoopbackHost
{
    [Theory]
    [InlineData("c:add(2, 99999999999999999999)", "100000000000000000001")]
    [InlineData("c:add(2, 3) instance of xs:integer", "true")]
    [InlineData("c:echo(' <a>&amp;é&#13; ') = ' <a>&amp;é&#13; '", "true")]
    [InlineData("count(c:greet(())), c:greet('you')", "0\nHello, you")]
    [InlineData("c:squares(1 to 3), count(c:squares(()))", "1\n4\n9\n0")]
    [InlineData("c:total(<order><price>2</price><price>3</price></order>)", "<total>5</total>")]
    [InlineData("c:same(QName('urn:a', 'soap:b')) eq QName('urn:a', 'b')", "true")]
    [InlineData("deep-equal(c:same((1, 2.5e0, 'a', <b c='d'/>, true())), (1, 2.5e0, 'a', <b c='d'/>, true()))", "true")]
    [InlineData("c:same(document { <a/>, <b/> }) ! (. instance of document-node(), count(*))", "true\n2")]
    [InlineData("count(c:nothing())", "0")]
    [InlineData("for-each(1 to 2, c:add(10, ?))", "11\n12")]
    [InlineData("try { c:divide(1, 0) } catch err:FOAR0001 { 'caught' }", "caught")]
    [InlineData("try { c:squares(9999999999) } catch err:FORG0001 { 'no int' }", "no int")]
    public void An_operation_is_a_function(string body, string result) => Run(
        "--allow-network",
        $"""
        import module namespace c = "urn:calc" at "{Url}/calc?wsdl" options fn:servicename "S", fn:endpoint "E";
        {body}
        """).Prints(result + "\n");

    protected override void Register(IServiceCollection services) => services.AddXylem();

    protected override void Map(WebApplication application)
    {
        Write("calc.xqm", """
            module namespace c = "urn:calc";
            declare option fn:webservice "true";
            declare option fn:servicename "S";
            declare option fn:endpoint "E";
            declare function c:add($a as xs:integer, $b as xs:integer) as xs:integer { $a + $b };
            declare function c:divide($a as xs:decimal, $b as xs:decimal) as xs:decimal { $a div $b };
            declare function c:echo($text as xs:string) as xs:string { $text };
            declare function c:greet($name as xs:string?) as xs:string? { $name ! ("Hello, " || .) };
            declare function c:squares($values as xs:int*) as xs:integer* { $values ! (. * .) };
            declare function c:total($order as element()) as element() { <total>{ sum($order/price) }</total> };
            declare function c:same($value) { $value };
            declare function c:nothing() as empty-sequence() { () };
            """);
        application.MapXQuery(Folder);
    }
}

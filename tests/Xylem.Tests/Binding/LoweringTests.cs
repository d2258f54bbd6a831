using Xylem.Binding;
using Xylem.Model;
using Xylem.Plans;
using static Xylem.Tests.Queries;

namespace Xylem.Tests.Binding;

public class LoweringTests
{
    [Theory]
    [InlineData("for $x allowing empty at $i in () return (count($x), $i)", "0 0")]
    [InlineData("for $x allowing empty at $i in ('a', 'b') return ($x, $i)", "a 1 b 2")]
    [InlineData(
        "for $x in (3, 1, 2) let $y := -$x order by $x count $i where $i > 1 order by $y return ($i, $y)",
        "3 -3 2 -2")]
    [InlineData("for $x in 1 to 5 let $e := () group by $k := $x mod 2 return ($k, sum($x), count($e))", "1 9 0 0 6 0")]
    [InlineData("for $x in (1, 2) let $x := $x * 10 order by $x descending return $x", "20 10")]
    [InlineData("for $x in (2, 1) order by $x return function() { $x }()", "1 2")]
    [InlineData("some $x in (1, 2), $y in ($x, 5) satisfies $x + $y = 7", "true")]
    [InlineData("every $x in (1, 2) satisfies $x = 1", "false")]
    [InlineData("switch (()) case 1 return 'a' case 2 case () return 'b' default return 'c'", "b")]
    [InlineData("typeswitch (1.5) case $n as xs:string | xs:decimal return $n + 1 default return 0", "2.5")]
    [InlineData("(('a', 'b') ! position#0) ! .()", "1 2")]
    [InlineData("concat#3('a', ?, 'c')('b')", "abc")]
    [InlineData("declare context item := 7; position(), last(), .", "1 1 7")]
    [InlineData("declare variable $a := $b + 1; declare variable $b := 1; $a", "2")]
    [InlineData("<a xmlns:p='urn:p'>{namespace-uri-from-QName(xs:QName('p:b'))}</a>/string()", "urn:p")]
    [InlineData("declare namespace p = 'u'; <p:a><b/>{<c/>}</p:a>/*/count(in-scope-prefixes(.))", "1 2")]
    [InlineData("declare namespace p = 'u'; <p:a>{<b><c/></b>}</p:a>//c/count(in-scope-prefixes(.))", "2")]
    [InlineData("declare default element namespace 'u'; <a><xs:b/></a>/*/namespace-uri-for-prefix('', .)", "u")]
    [InlineData("100000000000000000005 = 1 to 100000000000000000005", "true")]
    [InlineData("1 to 100000000000000000005 > 100000000000000000005", "false")]
    public void A_lowered_expression_keeps_its_meaning(string query, string expected) =>
        Assert.Equal(expected, Run(query));

    [Theory]
    [InlineData("1 ^+ ('a', 'b')[1]", "XPTY0004")]
    [InlineData("1 + abs(^'a')", "XPTY0004")]
    [InlineData("1, ^last()", "XPDY0002")]
    [InlineData("function() { ^. }()", "XPDY0002")]
    [InlineData("1 ! ^a", "XPTY0020")]
    [InlineData("<a/>/^(., 1)/b", "XPTY0019")]
    [InlineData("abs((1, ^error()))", "FOER0000")]
    public void A_dynamic_error_is_raised_at_its_place(string marked, string code)
    {
        var error = Assert.Throws<XylemException>(() => Evaluate(marked.Replace("^", "")));

        Assert.Equal((code, marked.IndexOf('^') + 1L), (error.Code.LocalName, error.Location!.Column));
    }

    [Theory]
    [InlineData("for $x in (1, 2) return $x", "xs:integer+")]
    [InlineData("declare variable $g := 'a'; let $x := $g return $x", "xs:string")]
    [InlineData("for $x in (1, 2) group by $k := 1 return $x[1]", "xs:integer*")]
    [InlineData("a/@b", "attribute(b)*")]
    public void Variables_have_the_types_of_their_values(string query, string type) =>
        Assert.Equal(type, Bind(query).Body.Type.ToString());

    [Fact]
    public void A_tuple_carries_only_the_variables_that_are_used_after_it()
    {
        var plan = Bind("for $a in 1 let $b := 2, $c := 3 order by $b return $c").Body;

        var loop = Assert.IsType<For>(Assert.IsType<OrderBy>(Assert.IsType<For>(plan).Input).Tuples);
        var tuple = Assert.IsType<TupleOf>(Assert.IsType<Let>(Assert.IsType<Let>(loop.Body).Body).Body);
        Assert.Equal(["b", "c"], tuple.Fields.Select(field => ((VariableReference)field).Variable.Name!.LocalName));
    }

    [Theory]
    [InlineData("1", " + 1", "")]
    [InlineData("1", " ! .", "")]
    [InlineData("let $x := 1", " let $x := $x", " return $x")]
    [InlineData("let $x := 1", " count $x", " return $x")]
    [InlineData("let $x := 1", " order by $x", " return $x")]
    public void A_long_chain_does_not_overflow_the_stack(string start, string link, string end)
    {
        var query = start + string.Concat(Enumerable.Repeat(link, 20_000)) + end;

        Assert.Equal(SequenceType.Integer, Bind(query).Body.Type);
    }

    private static QueryPlan Bind(string query) => Binder.Bind(new SourceText(query), new CompileSettings());
}

using Xylem.Cli.Arguments;

namespace Xylem.Tests.Cli;

public sealed class ArgumentTests : CommandTest
{
    [Theory]
    [InlineData("-1\n", "-1")]
    [InlineData("-2\n", "-count((1, 2))")]
    [InlineData("1\n", "--1")]
    [InlineData("[1]\n", "[1]")]
    [InlineData("id=\"7\"\n", "-e", ".:=<a id='7'/>", "-c", "ctx-item-type=element()", "@id")]
    [InlineData("-3\n", "-e", ".:=<a>3</a>", "-i", "-a")]
    [InlineData("-3\n", "-e", ".:=<a>3</a>", "--", "-a")]
    [InlineData("true\n", "--inlineQuery=1=1")]
    [InlineData("1\n", "1", "-sa", "--schemaAwareness", "-11m", "--xquery11Mode", "--no-optimize", "-o", "-")]
    [InlineData("", "-d", "1")]
    [InlineData("", "--compileOnly", "error()")]
    [InlineData("<p:a xmlns:p=\"urn:a=b\"/>\n", "-n", "p=urn:a=b", "<p:a/>")]
    [InlineData("1-2", "-s", "Method=text", "item-separator=-", "1, 2")]
    [InlineData("true", "-e", ".:=<a>1</a>", "-s", "method=text", "a=1")]
    [InlineData("<a><![CDATA[x]]></a>\n", "-s", "cdata-section-elements=b;a", "<a>x</a>")]
    [InlineData("<a>&x;, )</a>\n", "-s", "use-character-maps=(a,&x;);(,,, );(b,))", "<a>a,b</a>")]
    [InlineData("2", "-s", "method=text",
        "declare option Q{http://www.w3.org/2010/xslt-xquery-serialization}method 'xml'; 2")]
    public void Arguments_are_told_apart(string output, params string[] arguments) => Run(arguments).Prints(output);

    [Theory]
    [InlineData("no query is given")]
    [InlineData("there is no option --timeuot; did you mean --timeout?", "--timeuot", "1")]
    [InlineData("put -i before it", "-price")]
    [InlineData("-o needs a value: FILE", "1", "-o")]
    [InlineData("--xpath takes no value", "--xpath=yes", "1")]
    [InlineData("only one query", "-i", "1", "-f", "a.xq")]
    [InlineData("--repeat cannot be \"0\"", "--repeat", "0", "1")]
    [InlineData("--timeout cannot be \"NaN\"", "--timeout", "NaN", "1")]
    [InlineData("-s has no setting \"colour\"", "-s", "colour=yes", "1")]
    [InlineData("indent cannot be \"maybe\"", "-s", "indent=maybe", "1")]
    [InlineData("-e cannot be \"x\"", "-e", "x", "1")]
    [InlineData("-e cannot be \"1x:=1\"", "-e", "1x:=1", "1")]
    [InlineData("--input-format cannot be \"yaml\"", "--input-format", "yaml", "1")]
    [InlineData("cannot be declared", "-n", "xml=urn:a", "1")]
    [InlineData("only once", "-e", "a-", "1", "-")]
    [InlineData("cannot go with", "--sandbox", "--allow-network", "1")]
    [InlineData("ordering cannot be \"any\"", "-c", "ordering=any", "1")]
    [InlineData("ctx-item-type cannot be", "-c", "ctx-item-type=xs:nothing", "1")]
    [InlineData("static-default-collection-type cannot be", "-c", "static-default-collection-type=node(", "1")]
    [InlineData("func-signatures cannot be", "-c", "func-signatures=(local:f,2,xs:string)", "1")]
    [InlineData("default-collation cannot be", "-c", "default-collation=urn:none", "1")]
    public void Wrong_usage_is_explained(string message, params string[] arguments) => Run(arguments).Fails(message, 2);

    [Fact]
    public void The_flag_for_full_text_is_accepted() => Run("-fm", "'a b' contains text 'b'").Prints("true\n");

    [Theory]
    [InlineData("static-ns=(a,urn:a);(b,urn:b)", "namespace-uri(<b:x/>)", "urn:b")]
    [InlineData("default-elem-ns=urn:a", "namespace-uri(<x/>)", "urn:a")]
    [InlineData("default-func-ns=http://www.w3.org/2005/xpath-functions/math", "sqrt(4)", "2")]
    [InlineData("base-uri=urn:base", "static-base-uri()", "urn:base")]
    [InlineData("Compatibility=true", "'1' + 1", "2")]
    [InlineData("Construction=strip", "<a/> instance of element(*, xs:untyped)", "true")]
    [InlineData("default-es-order=greatest", "(for $a in (1, 2) order by $a[. = 2] return $a)[1]", "2")]
    [InlineData("boundary-space-polizy=preserve", "<a> </a>", "<a> </a>")]
    [InlineData("copy-ns-mode=no-preserve,inherit", "let $b := <b xmlns:p='urn:p'/> return <a>{$b}</a>", "<a><b/></a>")]
    [InlineData("func-signatures=(local:f,2,map(xs:string, item()),node())", "function-arity(local:f#2)", "2")]
    [InlineData("static-documents=a.xml;b.xml", "1", "1")]
    public void A_context_component_takes_effect(string pair, string query, string result) =>
        Run("-c", "Ordering=unordered", pair, query).Prints($"{result}\n");

    [Fact]
    public void Context_components_can_use_each_other_in_any_order()
    {
        const string Blind = "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";
        const string Query = "'a' = 'A', compare('a', 'A', 'urn:c')";

        Run("-c", "default-collations=urn:c", $"static-collations=(urn:c,{Blind})", Query).Prints("true\n0\n");
        Run("-c", "variables=(p:n,xs:integer)", "static-ns=(p,urn:p)", "-e", "p:n:=4", "$p:n instance of xs:integer")
            .Prints("true\n");
    }

    [Theory]
    [InlineData("x:=a=b", "$x, $x instance of xs:untypedAtomic", "a=b\ntrue")]
    [InlineData("x := 5", "declare variable $x as xs:integer external; $x + 1", "6")]
    [InlineData("x:=<a/>", "declare variable $x as xs:string external; $x", "<a/>")]
    [InlineData("x:=<a>1</a>", "$x/a/text()", "1")]
    [InlineData("x:=<a/>", "declare variable $x as element() external; name($x)", "a")]
    [InlineData("x:={\"a\":1}", "declare variable $x as map(*) external; $x?a", "1")]
    [InlineData("p:x:=1", "declare namespace p = 'urn:p'; declare variable $p:x external; $p:x", "1")]
    [InlineData("Q{urn:a=b}x:=1", "$Q{urn:a=b}x", "1")]
    [InlineData(".:=4", "declare context item as xs:integer external; . idiv 3", "1")]
    public void A_variable_takes_its_declared_type(string binding, string query, string result) =>
        Run("-e", binding, query).Prints($"{result}\n");

    [Fact]
    public void A_variable_comes_from_a_file_or_a_pipe()
    {
        Run("-e", "x", "=", Write("a.json", "[3]"), "-e", "y", ":=", "4", "$x?1 * $y").Prints("12\n");
        Run("-e", $"x={Write("n", "7\n")}", "declare variable $x as xs:int external; $x").Prints("7\n");
        Pipe("<a>2</a>", "-e", "x-", "string($x)").Prints("2\n");
        Run("-e", "x:=a", "declare variable $x as xs:int external; $x").Fails("FORG0001");
    }

    [Fact]
    public void XPath_has_no_constructors() => Run("--xpath", "<a/>").Fails("XPST0003");

    [Fact]
    public void The_help_has_every_flag_that_works()
    {
        var help = Run("--help").Output;
        Assert.All(Flags.All.Where(flag => flag.Description is not null), flag => Assert.Contains(flag.Name, help));
        Assert.Matches(@"^xylem \d+\.\d+\.\d+\n$", Run("--version").Output);
    }
}

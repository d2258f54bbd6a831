namespace Xylem.Tests.Scripting;

public sealed class SnapshotTests : ScriptTest
{
    private const string Xml = "<r><a>1</a><b>2</b></r>";

    [Theory]
    [InlineData("delete node //a; count(/r/*)", "1")]
    [InlineData("(delete node //a, count(/r/*));", "2")]
    [InlineData("let $b := //b return (delete node //a; $b is /r/*[1])", "true")]
    [InlineData("let $a := //a return (delete node $a; string($a), exists($a/..))", "1 false")]
    [InlineData("let $a := /r/a return (rename node $a as 'c'; $a instance of element(a), name($a))", "false c")]
    [InlineData("/r/*/(replace value of node . with . * 10; string(..))", "102 1020")]
    [InlineData("(for $e in /r/* return (insert node <c/> into /r; $e)) ! count(../c)", "2 2")]
    [InlineData("let $m := map { 1 : [//a] } return (rename node //a as 'c'; name($m(1)(1)))", "c")]
    [InlineData("let $a := //a, $f := function() { name($a) } return (rename node $a as 'c'; $f())", "c")]
    [InlineData("let $f := insert-before(//a, 9, ?) return (rename node //a as 'c'; name($f(())))", "c")]
    [InlineData("for $e in /r/* order by -$e return (insert node <c/> into /r; count($e/../c))", "1 2")]
    [InlineData("(let $unused := delete node //a return 0); count(/r/*)", "1")]
    [InlineData("(0, delete node //a)[1]; count(/r/*)", "1")]
    [InlineData("exit returning (delete node //a, string-join(/r/*))", "12")]
    [InlineData("name(block { rename node //a as 'c', //a; })", "c")]
    [InlineData("while (delete node /r/*[1], /r/*) { }; count(/r/*)", "0")]
    [InlineData("block { declare $e := <e/>; insert node <f/> into $e; insert node $e into $e; count($e//f) }", "2")]
    [InlineData("try { (delete node //a, error()); } catch * { () }; count(/r/*)", "2")]
    [InlineData("try { delete node //a; error() } catch * { () }; count(/r/*)", "1")]
    [InlineData("try { rename node //a as 'c', rename node //a as 'd'; } catch * { () }; name(/r/*[1])", "a")]
    [InlineData("copy $c := /r modify (delete node $c/a, 1) return count($c/*), count(/r/*)", "1 2")]
    [InlineData("copy $c := /r modify (delete node $c/*[1]; delete node $c/*[1];) return count(($c, /r)/*)", "2")]
    [InlineData("(copy $c := /r modify delete node $c/a return (delete node //b, $c)); count(/r/*)", "1")]
    [InlineData("declare updating function local:f($n) as xs:integer { delete node $n, 7 }; local:f(//a) + 1;", "8")]
    public void Each_semicolon_applies_the_updates(string script, string expected) => Gives(expected, script, Xml);

    [Fact]
    public void What_a_function_computes_from_a_global_follows_updates() => Gives("3 4 5", """
        declare constant $root := /r;
        declare function local:size($n) { if ($n > 0) then local:size($n - 1) else count($root/*) };
        for $i in 1 to 3 return (insert node <c/> into $root; local:size(1))
        """, Xml);

    [Fact]
    public void The_variables_of_a_caller_follow_the_updates_of_a_function() => Gives("c", """
        declare sequential function local:rename($node) { rename node $node as 'c'; };
        block { declare $a := //a; local:rename($a); name($a) }
        """, Xml);

    [Fact]
    public void The_document_of_the_host_does_not_change()
    {
        var document = Engine.ParseDocument(Xml);

        Assert.Equal("0", Run("delete node /r/*; count(/r/*)", document));
        Assert.Equal("2", Run("count(/r/*)", document));
    }

    [Theory]
    [InlineData("SXDY0003", "block { declare $a as element(a) := //a; rename node $a as 'c'; }")]
    [InlineData("SXDY0003", "declare constant $a as element(a) := //a; rename node $a as 'c';")]
    [InlineData(
        "SXDY0003",
        "declare sequential function local:f($a as element(a)) { rename node $a as 'c'; }; local:f(//a)")]
    [InlineData("XUDY0015", "rename node //a as 'c', rename node //a as 'd'; 1")]
    public void Applying_can_fail(string code, string script) => Raises(code, script, Xml);

    [Theory]
    [InlineData("SXST0002", "delete node a, (1;)")]
    [InlineData("SXST0002", "if (1) then delete node a else exit returning 1")]
    [InlineData("SXST0002", "delete node (a;)")]
    [InlineData("SXST0002", "while (1) { delete node a }")]
    [InlineData("SXST0002", "block { declare $a := delete node a; delete node b }")]
    [InlineData("SXST0002", "for $i in (1;) return delete node a")]
    [InlineData("SXST0002", "declare sequential function local:f($a) { 1 }; local:f(delete node a)")]
    [InlineData("SXST0002", "declare updating function local:f($a) { () }; local:f((1;))")]
    [InlineData("SXST0008", "declare sequential function local:f($a) { delete node $a }; 1")]
    [InlineData("SXST0008", "declare updating function local:f($a) { delete node $a; }; 1")]
    [InlineData("SXST0008", "declare function local:f($a) { delete node $a }; 1")]
    [InlineData("XUST0001", "declare variable $a := delete node a; 1")]
    public void Updates_and_effects_do_not_mix(string code, string script) =>
        Assert.Equal(code, CodeOf(() => Engine.PrepareXQuery(script, Statics)));
}

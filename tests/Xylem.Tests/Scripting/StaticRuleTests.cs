namespace Xylem.Tests.Scripting;

public sealed class StaticRuleTests : ScriptTest
{
    private const string SimpleMode = "declare option xqsx:query-mode 'simple'; ";

    [Theory]
    [InlineData("SXST0005", "block { declare $a := 1; declare $b, $a; 1 }")]
    [InlineData("SXST0007", "let $a := 1 return $a := 2")]
    [InlineData("SXST0007", "block { declare $a; for $a in 1 return $a := 2 }")]
    [InlineData("SXST0007", "declare constant $a := 1; $a := 2")]
    [InlineData("SXST0007", "declare unassignable variable $a := 1; set $a := 2")]
    [InlineData("SXST0007", "declare function local:f($a) { $a := 2 }; 1")]
    [InlineData("XPST0008", "$a := 2")]
    [InlineData("XPST0008", "block { declare $a := $a; 1 }")]
    [InlineData("SXST0008", "declare simple function local:f() { 1; }; 1")]
    [InlineData("SXST0008", "declare function local:f() { exit returning 1 }; 1")]
    [InlineData("SXST0008", "function() { 1; }")]
    [InlineData("SXST0008", "declare sequential function local:f() { 1 }; local:f#0")]
    [InlineData("SXST0008", "declare sequential function local:f($a) { 1 }; local:f(?)")]
    [InlineData("SXST0009", "declare option xqsx:query-mode 'fast'; 1")]
    [InlineData("SXST0009", "(# xqsx:query-mode fast #) { 1 }")]
    [InlineData("XUST0001", "declare variable $a := (1;); 1")]
    [InlineData("XUST0001", "declare context item := (1;); 1")]
    [InlineData("XUST0001", SimpleMode + "(1, 2)[1;]")]
    [InlineData("XUST0001", SimpleMode + "<a/>/(1;)")]
    [InlineData("XUST0001", SimpleMode + "for $i in (1;) return $i")]
    [InlineData("XUST0001", "(# xqsx:query-mode simple #) { some $i in 1 satisfies (1;) }")]
    [InlineData("XUST0001", "for tumbling window $w in 1 start when (1;) return 1")]
    [InlineData("XPST0003", "declare sequential variable $a := 1; 1")]
    [InlineData("XPST0003", "block { 1; declare $a := 1; $a }")]
    [InlineData("XPST0003", "1;; 2")]
    [InlineData("XPST0003", "while (1) 2")]
    public void A_wrong_script_is_refused_with_its_place(string code, string script)
    {
        var error = Assert.Throws<XylemException>(() => Engine.PrepareXQuery(script, Statics));

        Assert.Equal((code, 1), (error.Code.LocalName, error.Location?.Line));
    }

    [Theory]
    [InlineData(SimpleMode + "for $i in 1 return ($i;)")]
    [InlineData(SimpleMode + "(# xqsx:query-mode sequential #) { 1[1;] }")]
    [InlineData("declare %private assignable variable $a := 0; $a := 1; $a")]
    [InlineData("count(<r><block/><while/><exit/><set/></r>[block][while][exit and set])")]
    [InlineData("declare sequential function local:f() { }; count((1, function-lookup(xs:QName('local:f'), 0)))")]
    public void A_right_script_is_accepted(string script) => Gives("1", script);

    [Theory]
    [InlineData("1; 2")]
    [InlineData("block { 1 }")]
    [InlineData("exit returning 1")]
    [InlineData("declare variable $a := 1; $a := 2")]
    [InlineData("declare constant $a := 1; $a")]
    [InlineData("declare sequential function local:f() { 1 }; 1")]
    public void Scripts_need_the_switch(string script) =>
        Assert.Equal("XPST0003", CodeOf(() => Engine.PrepareXQuery(script)));

    [Fact]
    public void XPath_has_no_scripts() => Assert.Equal("XPST0003", CodeOf(() => Engine.PrepareXPath("1; 2", Statics)));

    [Theory]
    [InlineData(ExecutableKind.Simple, "block { declare $a := 1; $a }")]
    [InlineData(ExecutableKind.Simple, "declare sequential function local:f() { 1; }; 1")]
    [InlineData(ExecutableKind.Sequential, "declare sequential function local:f() { 1 }; local:f()")]
    [InlineData(ExecutableKind.Sequential, "1;")]
    public void The_kind_is_that_of_the_body(ExecutableKind kind, string script) =>
        Assert.All(Preparations(script), prepared => Assert.Equal(kind, prepared.Kind));

    [Fact]
    public void An_endless_sequence_is_refused()
    {
        Statics.ContinuousMode = true;

        Assert.Equal("XUST0001", ErrorOf("declare variable $s as item()** external; for $i in $s return ($i;)"));
    }

    [Theory]
    [InlineData("for $i in 1 to 2 return (count(//b);)")]
    [InlineData("block { declare $unused; for $b in //b return count($b/../b) }")]
    public void A_script_holds_its_whole_document(string text)
    {
        var script = Engine.PrepareXQuery(text, Statics);

        Assert.Equal("2 2", string.Join(' ', script.ExecuteStreaming(new MemoryStream("<a><b/><b/></a>"u8.ToArray()))));
    }
}

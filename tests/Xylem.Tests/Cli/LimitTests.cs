namespace Xylem.Tests.Cli;

/// <summary>The limits of docs/limits.md, in a process whose heap has 1 GB.</summary>
public sealed class LimitTests : CommandTest
{
    private const string Repeat = """repeat() { yes -- "$1" 2> /dev/null | head -n "$2" | tr -d '\n'; }""";

    [Fact]
    public void A_document_nests_to_the_limit_which_a_flag_moves()
    {
        const string Nest = "nest() { repeat '<a>' $1; repeat '</a>' $1; }\n";
        Bash(Nest + "nest 100000 | xylem 'count(//a), deep-equal(*, <r>{*}</r>/*), string-length(serialize(.))'")
            .Prints("100000\ntrue\n699997\n");
        Bash(Nest + "nest 100001 | xylem 'count(//a)'").Fails("XPDY0130");
        Bash(Nest + "nest 100001 | xylem --max-document-depth 100001 'count(//a)'").Prints("100001\n");
    }

    [Fact]
    public void Html_nests_to_a_limit_of_its_own()
    {
        const string Depth = " | xylem --input-format html 'count((//div)[last()]/ancestor-or-self::*)'";
        Bash("repeat '<div>' 4998" + Depth).Prints("5000\n");
        Bash("repeat '<div>' 4999" + Depth).Fails("1:24991: error XPDY0130");
        Bash("repeat '<div>' 1000000" + Depth).Fails("1:24991: error XPDY0130");
    }

    [Fact]
    public void A_query_nests_to_the_limit_which_a_flag_moves()
    {
        const string Nest = "nest() { repeat '(' $1; echo 1; repeat ')' $1; }\n";
        Bash(Nest + "nest 1000 > q.xq; xylem -f q.xq").Prints("1\n");
        Bash(Nest + "nest 5000 > q.xq; xylem -f q.xq").Fails("XPDY0130");
        Bash(Nest + "nest 5000 > q.xq; xylem --max-query-depth 5000 -f q.xq").Prints("1\n");
    }

    [Fact]
    public void Entities_that_multiply_are_refused()
    {
        var entities = Enumerable.Range(1, 9)
            .Select(level => $"<!ENTITY e{level} '{string.Concat(Enumerable.Repeat($"&e{level - 1};", 10))}'>");
        File.WriteAllText(
            Path.Combine(Folder, "a.xml"), $"<!DOCTYPE a [<!ENTITY e0 'text'>{string.Concat(entities)}]><a>&e9;</a>");
        Bash("xylem 'string-length(.)' a.xml").Fails("XPDY0130");
    }

    [Fact]
    public void An_element_can_have_50000_attributes() => Bash("""
        { echo '<a'; seq -f 'a%g="1"' 50000; echo '/>'; } | xylem 'sum(<b>{*/@*}</b>/@*), deep-equal(*, <a>{*/@*}</a>)'
        """).Prints("50000\ntrue\n");

    [Fact]
    public void A_document_that_is_too_large_to_hold_says_so() =>
        Bash("{ echo '<a>'; yes '<b/><b/><b/><b/>' 2> /dev/null; } | xylem '//b/preceding::b'").Fails("too large");

    [Fact]
    public void A_value_that_is_too_large_to_hold_says_so() =>
        Bash("xylem 'count(sort((1 to 500000000) ! (-.)))'").Fails("XPDY0130");

    [Theory]
    [InlineData("interpreter")]
    [InlineData("compiler")]
    public void Recursion_goes_50000_deep_and_an_endless_one_is_an_error(string backend)
    {
        const string Sum = "declare function local:f($n) { if ($n = 0) then 0 else $n + local:f($n - 1) };";
        Bash($"xylem --backend {backend} '{Sum} local:f(50000)'").Prints("1250025000\n");
        Bash($"xylem --backend {backend} '{Sum} local:f(-1)'").Fails("XPDY0130");
    }

    [Theory]
    [InlineData("interpreter")]
    [InlineData("compiler")]
    public void A_flag_moves_the_limit_of_the_stack(string backend)
    {
        const string Count = "declare function local:f($n) { if ($n = 0) then 0 else 1 + local:f($n - 1) };";
        Bash($"xylem --backend {backend} --max-stack 1 '{Count} local:f(500000)'").Fails("for 1 MB of stack");
        Bash($"xylem --backend {backend} --max-stack 2000 '{Count} local:f(2000000)'").Prints("2000000\n");
    }

    [Fact]
    public void Endless_tail_calls_are_an_error() =>
        Bash("xylem --max-tail-calls 100000 'declare function local:f($n) { local:f($n + 1) }; local:f(0)'")
            .Fails("tail calls");

    [Fact]
    public void A_timeout_stops_a_regular_expression() => Bash("""
        xylem --timeout 0.5 'matches(string-join((1 to 60) ! "a") || "!", "^(a|aa)+\1$")'
        """).Fails("time limit");

    private Outcome Bash(string script) =>
        Shell.Run($"export DOTNET_GCHeapHardLimit=0x40000000\n{Repeat}\n{script}", Folder);
}

using Xylem.Binding;
using Xylem.Runtime;

namespace Xylem.Tests.Runtime;

public class EvaluationTests
{
    [Theory]
    [InlineData("(1 to 1000000000000)[. mod 7 = 0][2]", "14")]
    [InlineData("exists(for $n in 1 to 1000000000000 where $n > 3 return $n)", "true")]
    [InlineData("count(1 to 1000000000000)", "1000000000000")]
    [InlineData("999999999999 = 1 to 1000000000000", "true")]
    [InlineData("some $n in 1 to 1000000000000 satisfies $n = 5", "true")]
    public void Only_what_is_needed_is_computed(string query, string expected) =>
        Assert.Equal(expected, Queries.Run(query));

    [Theory]
    [InlineData("9223372036854775807 + $one", IntegerMode.ArbitraryPrecision, "9223372036854775808")]
    [InlineData("9223372036854775807 + $one", IntegerMode.LimitedPrecision, "-9223372036854775808")]
    [InlineData("4294967296 * 4294967297 * $one", IntegerMode.LimitedPrecision, "4294967296")]
    [InlineData("9223372036854775806 + $one", IntegerMode.OverflowDetection, "9223372036854775807")]
    [InlineData(
        "try { 9223372036854775807 + $one } catch err:FOAR0002 { 'over' }", IntegerMode.OverflowDetection, "over")]
    [InlineData("(-9223372036854775807 - $one) idiv -$one", IntegerMode.ArbitraryPrecision, "9223372036854775808")]
    public void Integers_overflow_as_the_mode_says(string query, IntegerMode mode, string expected) => Assert.Equal(
        expected,
        Queries.Run($"declare variable $one := 1; {query}", settings: new CompileSettings { IntegerMode = mode }));

    [Fact]
    public void Recursion_goes_deep_on_a_small_stack()
    {
        string? result = null;
        var query = "declare function local:f($n) { if ($n = 0) then 0 else 1 + local:f($n - 1) }; local:f(50000)";
        var thread = new Thread(() => result = Queries.Run(query), 256 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal("50000", result);
    }

    [Fact]
    public void Tail_calls_use_no_stack() => Assert.Equal("true", Queries.Run("""
        declare function local:even($n) { if ($n = 0) then true() else local:odd($n - 1) };
        declare function local:odd($n) { if ($n = 0) then false() else local:even($n - 1) };
        local:even(3000000)
        """));

    [Fact]
    public void Endless_recursion_is_an_error() =>
        Assert.Equal("XPDY0130", Queries.ErrorOf("declare function local:f($n) { 1 + local:f($n + 1) }; local:f(0)"));

    [Fact]
    public void Endless_tail_recursion_is_an_error()
    {
        var executable = Prepare("declare function local:f($n) { local:f($n + 1) }; local:f(0)");
        var error = Assert.Throws<XylemException>(() => executable.Evaluate(new() { TailCallLimit = 100_000 }));
        Assert.Equal("XPDY0130", error.Code.LocalName);
    }

    [Theory]
    [InlineData("+", "10001")]
    [InlineData("!", "1")]
    public void A_long_chain_of_operators_runs(string op, string expected) => Assert.Equal(
        expected, Queries.Run(
            $"declare variable $v external := 1; $v{string.Concat(Enumerable.Repeat($" {op} $v", 10_000))}"));

    [Theory]
    [InlineData("sum(for $n in 1 to 1000000000000 return $n mod 2)")]
    [InlineData("declare function local:f($n) { local:f($n + 1) }; local:f(0)")]
    [InlineData("try { count((1 to 1000000000000)[. < 0]) } catch * { 0 }")]
    public void Cancellation_stops_a_query(string query)
    {
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));
        var settings = new ExecutionSettings { Cancellation = source.Token, TailCallLimit = long.MaxValue };
        Assert.ThrowsAny<OperationCanceledException>(() => Prepare(query).Evaluate(settings));
    }

    [Theory]
    [InlineData("1,\n  2 idiv count(())", 2, 5)]
    [InlineData("for $x in ('a', 'b')\nreturn <a>{ xs:integer($x) }</a>", 2, 13)]
    public void A_dynamic_error_has_its_place(string query, int line, int column)
    {
        var location = Assert.Throws<XylemException>(() => Queries.Evaluate(query)).Location!;
        Assert.Equal((line, column), (location.Line, location.Column));
    }

    private static Executable Prepare(string query) =>
        QueryCompiler.Compile(new SourceText(query), new CompileSettings());
}

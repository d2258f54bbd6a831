using Xylem.Runtime;

namespace Xylem.Tests.Emit;

public class CallTests
{
    private const string Parity = """
        declare function local:even($n) { if ($n = 0) then true() else local:odd($n - 1) };
        declare function local:odd($n) { if ($n = 0) then false() else local:even($n - 1) };

        """;

    private static readonly ExecutionSettings FewTailCalls = new() { TailCallLimit = 1000 };

    [Fact]
    public void A_tail_call_may_exchange_its_parameters() => Assert.Equal("2 1.5", Backends.Agreed("""
        declare function local:swap($n, $a as xs:double, $b as xs:double) {
          if ($n = 0) then ($a, $b) else local:swap($n - 1, $b, $a)
        };
        local:swap(1000001, 1.5, 2)
        """));

    [Fact]
    public void Mutual_tail_calls_use_no_stack() =>
        Assert.Equal("false true", Backends.Agreed(Parity + "local:even(6000001), not(local:odd(10))"));

    [Fact]
    public void A_tail_call_into_a_cycle_is_finished_by_the_caller() => Assert.Equal("1 0", Backends.Agreed(Parity + """
        declare function local:enter($n) { local:even($n * 2 idiv 2) };
        for $n in (10, 11) return number(local:enter($n))
        """));

    [Fact]
    public void Recursion_goes_deeper_than_one_stack() => Assert.Equal("200000", Backends.Agreed("""
        declare function local:depth($n as xs:integer) as xs:integer {
          if ($n eq 0) then 0 else 1 + local:depth($n - 1)
        };
        local:depth(200000)
        """));

    [Fact]
    public void Endless_recursion_is_an_error_at_the_call()
    {
        var query = Backends.Compile("declare function local:f($n) { 1 + local:f($n) };\nlocal:f(1)");
        var error = Assert.Throws<XylemException>(() => query.Evaluate(ExecutionSettings.Default));
        Assert.Equal(("XPDY0130", 1, 36), (error.Code.LocalName, error.Location!.Line, error.Location.Column));
    }

    [Fact]
    public void An_error_from_another_stack_can_be_caught()
    {
        var query = Backends.Compile("""
            declare function local:f($n) { if ($n > 0) then 1 + local:f($n + 1) else 1 + local:g($n + 1) };
            declare function local:g($n) { 1 + local:g($n) };
            for $n in 0 to 1 return try { local:f($n) } catch err:XPDY0130 { $err:line-number }
            """);
        Assert.Equal("2 1", Backends.Show(query.Evaluate(ExecutionSettings.Default)));
    }

    [Fact]
    public void A_base_case_raises_its_errors_in_its_own_place() => Assert.Equal("XPTY0004 at 1:39", Backends.Agreed("""
        declare function local:f($n) { if ($n lt 2) then $n else local:f($n - 1) + local:f(string($n)) };
        local:f(2)
        """));

    [Theory]
    [InlineData(1000, "0")]
    [InlineData(1001, "XPDY0130 at 2:1")]
    public void Tail_calls_are_counted(int calls, string expected) => Assert.Equal(expected, Backends.Agreed(
        $"declare function local:f($n) {{ if ($n = 0) then 0 else local:f($n - 1) }};\nlocal:f({calls})",
        execution: FewTailCalls));

    [Fact]
    public void Loops_within_a_cycle_of_tail_calls_count_together() => Assert.Equal("XPDY0130 at 3:1", Backends.Agreed(
        """
        declare function local:f($n, $k) { if ($n = 0) then local:g($k) else local:f($n - 1, $k) };
        declare function local:g($k) { if ($k = 0) then 0 else local:f(100, $k - 1) };
        local:g(20)
        """,
        execution: FewTailCalls));

    [Theory]
    [InlineData("local:f($n)")]
    [InlineData("if ($n > 99) then 0 else local:f($n + 1) + local:f($n + 1)")]
    [InlineData("some $i in $n to 9223372036854775806 satisfies $i * 0 = 1")]
    public void Compiled_code_can_be_cancelled(string body)
    {
        using var source = new CancellationTokenSource();
        var settings = new ExecutionSettings
        {
            Cancellation = source.Token,
            TailCallLimit = long.MaxValue,
            Trace = (_, _) => source.CancelAfter(20),
        };
        var executable = Backends.Compile($"declare function local:f($n) {{ {body} }}; local:f(trace(1))");
        Assert.Throws<OperationCanceledException>(() => executable.Evaluate(settings));
    }

    [Theory]
    [InlineData("1 idiv ($n - 3)", "FOAR0001 at 2:3")]
    [InlineData("local:f('x' || $n)", "XPTY0004 at 2:13")]
    [InlineData("[1, 2]($n)", "FOAY0001 at 2:7")]
    [InlineData("abs#1($n, 1 idiv ($n - 3))", "XPTY0004 at 2:6")]
    [InlineData("xs:date('x' || $n)", "FORG0001 at 2:1")]
    [InlineData("codepoints-to-string($n - 3)", "FOCH0001 at 2:1")]
    [InlineData("sum(for $i in 1 to $n return string($i))", "FORG0006 at 2:1")]
    public void An_error_has_its_place(string expression, string expected) => Assert.Equal(expected, Backends.Agreed(
        $$"""
        declare function local:f($n as xs:integer) { if ($n < 3) then local:f($n + 1) else
        {{expression}} };
        local:f(0)
        """));

    [Fact]
    public void An_inline_function_reads_what_it_has_captured() => Assert.Equal("15 30", Backends.Agreed("""
        for $k in 1 to 2 return fold-left(1 to 5, 0, function($total, $n) { $total + $n * $k })
        """));

    [Fact]
    public void A_function_that_is_too_large_is_interpreted_among_compiled_ones()
    {
        var terms = string.Join(", ", Enumerable.Range(1, 900).Select(i => $"$n + {i}"));
        Assert.Equal("405451", Backends.Agreed($$"""
            declare function local:large($n) { if ($n > 0) then local:small($n - 1) else sum(({{terms}})) };
            declare function local:small($n) { if ($n > 9) then 1 + local:large(9) else local:large($n) };
            local:small(10)
            """));
    }

    [Fact]
    public void A_function_whose_values_fit_in_registers_allocates_nothing()
    {
        var query = Backends.Compile("""
            declare function local:f($n) { if ($n < 2) then $n else local:f($n - 1) + local:f($n - 2) };
            local:f(22)
            """);
        query.Evaluate(ExecutionSettings.Default);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var result = query.Evaluate(ExecutionSettings.Default);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 4096);
        Assert.Equal("17711", Backends.Show(result));
    }
}

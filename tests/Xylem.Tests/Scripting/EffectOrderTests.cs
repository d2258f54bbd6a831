namespace Xylem.Tests.Scripting;

public sealed class EffectOrderTests : ScriptTest
{
    private const string Counter = """
        declare variable $n := 0;
        declare sequential function local:next() as xs:integer { $n := $n + 1; $n };
        declare function local:twice() { $n * 2 };

        """;

    [Theory]
    [InlineData("1; 2; 3;", "3")]
    [InlineData("block { declare $a := 1, $b := $a + 1; $a := 10; $a + $b }", "12")]
    [InlineData("block { declare $a := 1; block { declare $a := $a + 1; set $a := 5; }; $a }", "1")]
    [InlineData("block { declare $i := 0, $s := 0; while ($i < 5) { $i := $i + 1; $s := $s + $i }; $s }", "15")]
    [InlineData("block { declare $a as xs:double; $a := 2e0; $a * $a }", "4")]
    [InlineData("block { declare $a; if (false()) then $a else 7 }", "7")]
    [InlineData("block { declare $a := 1; let $b := $a return ($a := 2; $b, $a) }", "1 2")]
    [InlineData("block { declare $a := 1; $a + ($a := 10; $a) + $a }", "21")]
    [InlineData("block { declare $a := 1, $f := function() { $a }; $a := 2; $f(), $a }", "1 2")]
    [InlineData("block { declare $a := 0; for $i in 1 to 3 return ($a := $a + 1; $a * 2) }", "2 4 6")]
    [InlineData("block { declare $a := (1, 2); for $i in $a return $a := ($a, $i); $a }", "1 2 1 2")]
    [InlineData("block { declare $a := 0; try { $a := 1; error(); $a := 2 } catch * { $a := $a + 10 }; $a }", "11")]
    [InlineData("try { exit returning 1; 2 } catch * { 3 }; 4", "1")]
    [InlineData("try { error() } catch * { exit with 3 }; 4", "3")]
    [InlineData("<a>{ 1, for $i in 1 to 9 return if ($i = 3) then exit returning $i else $i }</a>", "3")]
    [InlineData("while (true()) { while (true()) { exit returning 'out' } }", "out")]
    [InlineData("typeswitch (1;) case $i as xs:integer return ($i + 1;) default return 0", "2")]
    [InlineData("switch (2;) case 1 return exit returning 0 case (2;) return 'b' default return 'c'", "b")]
    public void Scripts_run_in_order(string script, string expected) => Gives(expected, script);

    [Theory]
    [InlineData("local:next(), local:next(), $n", "1 2 2")]
    [InlineData("(let $unused := local:next() return 0); $n", "1")]
    [InlineData("let $once := local:next() for $i in 1 to 3 return $once", "1 1 1")]
    [InlineData("for $i in 1 to 3 return local:next()", "1 2 3")]
    [InlineData("(for $i in 1 to 3 return local:next())[1], $n", "1 3")]
    [InlineData("exists((1, local:next())), count(local:next()), $n", "true 1 2")]
    [InlineData("local:next() instance of xs:integer, $n", "true 1")]
    [InlineData("false() and local:next(), $n", "false 1")]
    [InlineData("(some $i in 1 to 3 satisfies local:next() > 0), $n", "true 3")]
    [InlineData("(5, 6, 7)[local:next() = 2], $n", "6 3")]
    [InlineData("(5, 6, 7)[(local:next(); last())], $n", "7 3")]
    [InlineData("for $i in 1 to 3 order by -local:next() return ($i, $n)", "3 3 2 3 1 3")]
    [InlineData("for $i in 1 to 3 order by -$i return $i * local:next()", "3 4 3")]
    [InlineData("for $i in 1 to 4 group by $k := $i mod 2 return sum($i) + local:next()", "5 8")]
    [InlineData("for $i in 1 to 2, $j in 1 to 2 where local:next() > 2 return $i * 10 + $j", "21 22")]
    [InlineData("for tumbling window $w in 1 to 4 start $s when $s mod 2 return sum($w) + $s + local:next()", "5 12")]
    [InlineData("for $i in 1 to 3 return (local:next(); local:twice())", "2 4 6")]
    [InlineData("serialize(<a b='{local:next()}'>{$n}<c>{local:next()}</c></a>)", "<a b=\"1\">1<c>2</c></a>")]
    [InlineData("map { local:next() : local:next() }?1", "2")]
    [InlineData("<a><b/><b/></a>/b/local:next()", "1 2")]
    public void No_effect_is_skipped_repeated_or_moved(string script, string expected) =>
        Gives(expected, Counter + script);

    [Fact]
    public void A_global_is_initialized_before_the_first_effect() =>
        Gives("0 1", Counter + "declare constant $first := $n; local:next(); $first, $n");

    [Fact]
    public void The_error_of_a_global_waits_for_its_reader()
    {
        const string Prolog = Counter + "declare constant $ratio := 1 idiv $n; local:next(); ";
        Gives("1", Prolog + "if ($n = 1) then 1 else $ratio");
        Raises("FOAR0001", Prolog + "$ratio");
    }

    [Fact]
    public void The_index_of_a_join_follows_an_assignment() => Gives("1 1 1 1 1 1 0 0", """
        declare variable $shift := 0;
        declare constant $rows := (1 to 200) ! <r k="{.}"/>;
        declare function local:find($key) { if ($key < 0) then local:find(1) else count($rows[@k + $shift = $key]) };
        for $i in 1 to 8 return (if ($i = 7) then $shift := 1000 else (); local:find($i))
        """);

    [Fact]
    public void An_assigned_global_is_sorted_again() => Gives("a b", """
        declare constant $tree := <r><a/><b/></r>;
        declare variable $nodes as element()* := $tree/*;
        $nodes := reverse($nodes); $nodes/self::*/name()
        """);

    [Fact]
    public void Exit_leaves_only_its_own_function_whose_result_is_converted() => Gives("true 6 0", """
        declare sequential function local:sum($n as xs:integer) as xs:double {
            if ($n = 0) then exit returning 0 else ();
            $n := $n - 1;
            exit returning local:sum($n) + $n + 1;
        };
        local:sum(0) instance of xs:double, local:sum(3), local:sum(0)
        """);

    [Fact]
    public void A_sequential_function_can_recurse_deeply() => Gives("20000", """
        declare sequential function local:depth($n) { if ($n = 0) then 0 else local:depth($n - 1) + 1; };
        local:depth(20000)
        """);

    [Fact]
    public void Collecting_items_changes_no_earlier_value() => Gives("1 2 3 9 / 1 2 3 4", """
        block {
            declare $all as xs:integer* := (), $kept := (), $whole := ();
            for $i in (1 to 4, 9) return (
                if ($i = 4) then $kept := $all else if ($i = 9) then ($whole := $all; $all := $kept) else ();
                $all := ($all, $i)
            );
            $all, '/', $whole
        }
        """);

    [Fact]
    public void A_sequential_function_of_the_host_is_called_once_for_each_call()
    {
        List<long> calls = [];
        Dynamics.BindFunction("local:send", (long n) => { calls.Add(n); return n; });

        Gives("1", """
            declare sequential function local:send($n as xs:integer) as xs:integer external;
            head((local:send(1), for $i in 1 to 2 let $ignored := local:send(2) return 0))
            """);

        Assert.Equal(Enumerable.Repeat<long[]>([1, 2, 2], 5).SelectMany(run => run), calls);
    }

    [Fact]
    public void Each_snapshot_reads_the_clock_once()
    {
        Dynamics.TimeProvider = new TickingClock();

        Gives("true true", """
            declare function local:now() { current-dateTime() };
            block { declare $then := local:now(); (); local:now() > $then, local:now() = current-dateTime() }
            """);
    }

    [Fact]
    public void An_endless_loop_can_be_cancelled()
    {
        using var source = new CancellationTokenSource();
        Statics.DeclareFunction("local:cancel", () => { source.Cancel(); return true; });
        Dynamics.CancellationToken = source.Token;

        Assert.ThrowsAny<OperationCanceledException>(() => Run("if (local:cancel()) then while (1) { } else ()"));
    }

    [Theory]
    [InlineData("SXTY0006", "block { declare $a as xs:integer; (); $a + 1 }")]
    [InlineData("SXTY0006", "block { declare $a; $a }")]
    [InlineData("XPTY0004", "block { declare $a as xs:integer := 1; $a := 'x' }")]
    [InlineData("XPTY0004", "block { declare $a as xs:integer* := 1; $a := ($a, 'x') }")]
    [InlineData("XPTY0004", "block { declare $a as xs:integer := 'x'; 1; }")]
    [InlineData("XPTY0004", "declare variable $a as xs:integer := 1; $a := ()")]
    [InlineData("XPTY0004", "declare sequential function local:f() as xs:integer { exit with 'x' }; local:f()")]
    [InlineData("FOER0000", "error(); 1")]
    public void Dynamic_errors_are_raised(string code, string script) => Raises(code, script);

    private sealed class TickingClock : TimeProvider
    {
        private int readings;

        public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch.AddSeconds(readings++);
    }
}

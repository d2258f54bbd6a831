using Xylem.Binding;

namespace Xylem.Tests.Optimizer;

public class JoinTests
{
    private static readonly string[][] Families =
    [
        ["1", "2", "3", "1.0", "2.5", "2e0", "xs:float(2.5)", "xs:double('NaN')", "xs:untypedAtomic('2')", "-0e0", "0"],
        ["9007199254740993", "9007199254740992", "9007199254740992e0", "0.1", "0.1e0", "xs:float(0.1)"],
        [
            "'a'", "'A'", "'b'", "xs:untypedAtomic('a')", "xs:untypedAtomic(' a')", "xs:anyURI('a')", "'é'", "'𝄞'",
            "'￮'",
        ],
        ["xs:untypedAtomic('1')", "xs:untypedAtomic('1.0')", "xs:untypedAtomic('10')", "xs:untypedAtomic('2')"],
        ["xs:date('2020-01-01')", "xs:date('2020-01-01Z')", "xs:date('2020-01-02')", "<a>2020-01-02</a>"],
        ["1", "'1'", "xs:untypedAtomic('1')", "true()", "xs:untypedAtomic('x')"],
    ];

    [Theory]
    [InlineData("for $a in $doc/a, $b in $doc/b where $a/@k = $b/@k return $b")]
    [InlineData("for $a in $doc/a return $doc//b[@k = $a/@k]/c")]
    [InlineData("for $a in $doc/a let $m := for $b in $doc/b where $b/@k > $a/@k return $b return count($m)")]
    [InlineData("for $a in $doc/a for $b in $doc/b let $k := $b/@k where $k eq $a/@k and $b/c return ($k, $b)")]
    [InlineData("$doc/a[some $b in $doc/b satisfies $b/@k = @k]")]
    [InlineData("declare function local:f($s, $k) { $s[@k = $k] }; let $s := $doc/b return $doc/a/local:f($s, @k)")]
    public void A_join_is_found_however_it_is_written(string query) =>
        Assert.Contains("IndexedFilter", PlanOutline.Of(query), StringComparison.Ordinal);

    [Theory]
    [InlineData("for $a in $doc/a return $doc/b[@k = $a/@k or @j = $a/@j]")]
    [InlineData("for $a in $doc/a return $doc/b[@at >= $a/@from and @at < $a/@to]")]
    [InlineData("for $a in $doc/a return $doc/b[c[@k = $a/@k]]")]
    [InlineData("for $a in $doc/a, $b in $doc/b where some $c in $b/c satisfies $c/@k = $a/@k return $b")]
    [InlineData("for $a in $doc/a, $b in $doc/b, $c in $b/c where $c/@k = $a/@k return ($b, $c)")]
    [InlineData("for $a in $doc/a, $b at $i in $doc/b where $b/@k = $a/@k return $i")]
    public void A_comparison_that_lies_deeper_narrows_the_input(string query) =>
        Assert.Contains("Candidates", PlanOutline.Of(query), StringComparison.Ordinal);

    [Theory]
    [InlineData("for $a in $doc/a return $doc/b[@k = $a/@k or c]")]
    [InlineData("for $a in $doc/a return $doc/b[not(@k = $a/@k)]")]
    [InlineData("for $a in $doc/a return $doc/b[every $c in c satisfies $c/@k = $a/@k]")]
    [InlineData("for $a in $doc/a, $b in $doc/b return if ($b/@k = $a/@k) then $b else $a")]
    public void A_comparison_that_need_not_hold_narrows_nothing(string query) =>
        Assert.DoesNotContain("Candidates", PlanOutline.Of(query), StringComparison.Ordinal);

    [Theory]
    [InlineData("$doc//a[@price = max(//@price)]", true)]
    [InlineData("for $a in $doc//a return count($a/../b)", true)]
    [InlineData("for $a in $doc//a return count($a/b)", false)]
    [InlineData("for $a in $doc//a return count($a/following-sibling::b)", false)]
    public void A_search_that_starts_above_the_item_is_remembered(string query, bool isRemembered) =>
        Assert.Equal(isRemembered, PlanOutline.Of(query).Contains("Remembered", StringComparison.Ordinal));

    [Fact]
    public void A_long_range_is_scanned_as_far_as_the_first_match() => Assert.Equal(
        "1 2 3 4 5 6 7 8 9 10 11 12 2000000000",
        Queries.Run(
            """
            let $all := 1 to xs:integer(/n)
            return (for $x in 1 to 12 return $all[. = $x or . = $x + 7][1], count($all))
            """,
            "<n>2000000000</n>"));

    [Fact]
    public void A_key_may_run_its_own_join_over_another_input() => Assert.Equal(
        "1 2 3 4 5 6 7 8",
        Queries.Run("""
            declare variable $inner := (101 to 120) ! string();
            declare function local:find($s, $k) { $s[local:key(.) = $k] };
            declare function local:key($v) {
                if (number($v) > 100) then number($v) else number(local:find($inner, $v ! number() + 100)) - 100
            };
            let $outer := (1 to 20) ! string() for $k in 1 to 8 return local:find($outer, $k)
            """));

    [Fact]
    public void A_join_in_a_recursive_function_is_found()
    {
        var plan = PlanOutline.Optimize("declare function local:f($s, $k) { $s[@up = $k] ! local:f($s, @id) }; 1");
        Assert.Contains("IndexedFilter", PlanOutline.Of(plan.Functions[0].Body), StringComparison.Ordinal);
    }

    [Fact]
    public void An_index_follows_its_input_when_that_changes() => Assert.Equal(
        "20 20 20 20 20 20 40 40 40 40 40 40",
        Queries.Run("""
            for $n in (20, 40) let $s := (1 to $n) ! <a k="{ . mod 2 }"/>
            for $probe in 1 to 6 return 2 * count($s[@k = $probe mod 2])
            """));

    [Fact]
    public void A_guard_keeps_a_key_from_raising_its_error() => Assert.Equal(
        "1 2 3 4 5 6",
        Queries.Run("""
            let $s := ('x', (1 to 20) ! string())
            for $n in 1 to 6 return $s[. castable as xs:integer][xs:integer(.) = $n]
            """));

    // Stopping at the first match may spare a query an error.
    [Fact]
    public void An_index_gives_what_comparing_every_pair_gives()
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var query = RandomJoin(new Random(seed));
            var expected = Queries.Run(query, settings: new CompileSettings { Optimizes = false });
            foreach (var (plain, indexed) in expected.Split(' ').Zip(Queries.Run(query).Split(' ')))
                Assert.True(plain == indexed
                    || (plain == "error" && query.Contains("[1]", StringComparison.Ordinal)), query);
        }
    }

    private static string RandomJoin(Random random)
    {
        var (family, op) = (Pick(Families), Pick("=", "<", "<=", ">", ">=", "eq", "lt", "ge"));
        var join = $"$rows[?2 {op} $probe?1]";
        var use = Pick($"string-join({join} ! ?1, ',')", $"count({join})", $"exists({join})", $"string({join}[1]?1)");
        var collation = Pick("codepoint", "html-ascii-case-insensitive");
        return $$"""
            declare default collation 'http://www.w3.org/2005/xpath-functions/collation/{{collation}}';
            let $rows := ({{string.Join(", ", Enumerable.Range(1, 16).Select(row => $"[{row}, {Values()}]"))}})
            for $probe in ({{string.Join(", ", Enumerable.Range(1, 10).Select(_ => $"[{Values()}]"))}})
            return try { {{use}} } catch * { 'error' }
            """;

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        string Values() => $"({string.Join(", ", random.GetItems(family, random.Next(char.IsLetter(op[0]) ? 2 : 3)))})";
    }
}

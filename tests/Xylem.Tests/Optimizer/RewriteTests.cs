namespace Xylem.Tests.Optimizer;

public class RewriteTests
{
    [Theory]
    [InlineData("1 + 2 * 3", "7")]
    [InlineData("upper-case('a' || 'b')", "AB")]
    [InlineData("1 div 0", "Calculation(1 0)")]
    [InlineData("xs:time('12:00:00') eq xs:time('12:00:00Z')", "ValueComparison(12:00:00 12:00:00Z)")]
    public void Constants_fold_unless_they_fail_or_depend_on_the_time_zone(string query, string plan) =>
        Assert.Equal(plan, PlanOutline.Of(query));

    [Theory]
    [InlineData("if (1 = 1) then $n else error()", "$n")]
    [InlineData("true() and $n", "BooleanValue($n)")]
    [InlineData("let $unused := $doc//a return $n", "$n")]
    public void Dead_code_goes(string query, string plan) => Assert.Equal(plan, PlanOutline.Of(query));

    [Theory]
    [InlineData("let $x := $n + 1 return $x * 2", "Calculation(Calculation($n 1) 2)")]
    [InlineData("let $x := $n + 1 return $x * $x", "Let(Calculation($n 1) Calculation($x $x))")]
    [InlineData("let $x := <a/> return <b>{$x}</b>", "ElementConstructor(b ElementConstructor(a))")]
    [InlineData("let $x := <a/> return $items ! $x", "Let(ElementConstructor(a) For($items $x))")]
    [InlineData("let $x := 1 idiv $n return try { $x } catch * { 0 }", "Let(Calculation(1 $n) TryCatch($x))")]
    public void Variables_are_inlined_where_nothing_changes(string query, string plan) =>
        Assert.Equal(plan, PlanOutline.Of(query));

    [Theory]
    [InlineData("declare function local:f($x) { $x + 1 }; local:f($n)", "Calculation($n 1)")]
    [InlineData("declare function local:f($x) { local:f($x) }; local:f($n)", "DeclaredCall($n)")]
    public void Small_functions_are_inlined_and_lose_their_checks(string query, string plan) =>
        Assert.Equal(plan, PlanOutline.Of(query));

    [Theory]
    [InlineData("for-each($items, function($x) { $x, $n })", "For($items SequenceOf($x $n))")]
    [InlineData("filter($doc/a, function($x) { exists($x/b) })", "Filter(Child($doc) Exists(Child($x)))")]
    public void A_function_that_is_written_in_place_becomes_a_loop(string query, string plan) =>
        Assert.Equal(plan, PlanOutline.Of(query));

    [Theory]
    [InlineData("filter((1, 2), function($x) { $x })")]
    [InlineData("for-each((1, 'a'), function($x as xs:integer) { 0 })")]
    [InlineData("for-each((1, 'a'), function($x) as xs:integer { $x })")]
    public void Such_a_loop_keeps_the_checks_of_its_function(string query) =>
        Assert.Equal("XPTY0004", Queries.ErrorOf(query));

    [Theory]
    [InlineData("$doc/a/b/@c", "Attribute(Child(Child($doc)))")]
    [InlineData("$doc//a", "Descendant($doc)")]
    [InlineData("$doc//a[@b]", "Filter(Descendant($doc) Exists(Attribute(.)))")]
    [InlineData("$doc//a//b", "Descendant(Outermost(Descendant($doc)))")]
    [InlineData("$doc//a/b", "InDocumentOrder(Child(Descendant($doc)))")]
    [InlineData("$doc/a/..", "InDocumentOrder(Parent(Child($doc)))")]
    [InlineData("exists($doc//a/b)", "Exists(Child(Descendant($doc)))")]
    [InlineData("for $a in $doc/a return $a/b", "Child(Child($doc))")]
    public void Steps_merge_and_are_sorted_only_where_they_must_be(string query, string plan) =>
        Assert.Equal(plan, PlanOutline.Of(query));

    [Theory]
    [InlineData("$items[3]", "ItemAt($items 3)")]
    [InlineData("$items[position() = $n]", "ItemAt($items $n)")]
    [InlineData("$items[last()]", "LastItem($items)")]
    [InlineData("$items[position() < 4]", "Take($items)")]
    [InlineData("$items[$items]", "InvariantFilter($items $items)")]
    [InlineData("count($items) > 0", "Exists($items)")]
    [InlineData("0 = count($items)", "Not(Exists($items))")]
    [InlineData("count($items) > 1", "GeneralComparison(Count($items) 1)")]
    public void Positions_and_counts_stop_early(string query, string plan) => Assert.Equal(plan, PlanOutline.Of(query));

    [Theory]
    [InlineData("(for $x in $items order by $x return $x)[position() le 3]", "Top3")]
    [InlineData("subsequence(for $x in $items order by $x return $x, 2, 3)", "Top5")]
    [InlineData("(for $x in $items order by $x return $x/a)[1]", "OrderBy")]
    public void A_sort_that_is_cut_short_keeps_only_the_least(string query, string sort) =>
        Assert.Contains($"For({sort}(", PlanOutline.Of(query), StringComparison.Ordinal);

    [Theory]
    [InlineData("for $x in $doc/a where $x/b return 1", "For(Filter(Child($doc) Exists(Child($x))) 1)")]
    [InlineData("for $x at $i in $doc/a where $x/b return $i", "For(Child($doc) If(Exists(Child($x)) $i ()))")]
    public void A_where_clause_becomes_a_filter_unless_positions_count(string query, string plan) =>
        Assert.Equal(plan, PlanOutline.Of(query));

    [Theory]
    [InlineData("$items ! count($doc//a)", "LazyLet(Count(Descendant($doc)) For($items .))")]
    [InlineData("$items ! <a/>", "For($items ElementConstructor(a))")]
    [InlineData("$items ! trace(1)", "For($items trace(1))")]
    public void Only_what_has_no_effect_leaves_a_loop(string query, string plan) =>
        Assert.Equal(plan, PlanOutline.Of(query));

    [Fact]
    public void A_declared_result_type_leaves_a_tail_call_in_place()
    {
        var plan = PlanOutline.Optimize(
            "declare function local:f($x, $y) as xs:integer { if ($x) then $y else local:f($y, $x) }; local:f($n, $n)");
        Assert.Equal("If($x Conversion(Atomize($y)) DeclaredCall($y $x))", PlanOutline.Of(plan.Functions[0].Body));
    }

    [Fact]
    public void Grouping_leaves_a_hoisted_tuple_as_it_was() => Assert.Equal("10 15 20", Queries.Run("""
        for $n in 2 to 4 return (for $x in 1 to $n let $y := 5 group by $k := 1 return sum($y))
        """));

    [Theory]
    [InlineData("for $x in () return 1 div 0", "")]
    [InlineData("for $x in (1, 2) return if ($x > 5) then xs:integer(string(/a)) else $x", "1 2")]
    [InlineData("every $x as xs:string in (name(/a), 1) satisfies string(/a) = 'y'", "false")]
    [InlineData("/a/b[1 idiv count(/a/b)]", "")]
    [InlineData("for $x in /a/b, $y in (1, 2) where xs:integer(/a) = 1 return $y", "")]
    [InlineData("for $x in (1, 2) return function() { xs:integer(/a) } ! 0", "0 0")]
    public void No_error_comes_from_a_branch_that_is_not_taken(string query, string expected) =>
        Assert.Equal(expected, Queries.Run(query, "<a>x</a>"));
}

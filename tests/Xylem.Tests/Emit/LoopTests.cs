using Xylem.Runtime;

namespace Xylem.Tests.Emit;

public class LoopTests
{
    [Theory]
    [InlineData("(for $i in 1 to 5 return 6 idiv (3 - $i))[1]", "3")]
    [InlineData("some $i in 1 to 5 satisfies 6 idiv (3 - $i) = 6", "true")]
    [InlineData("subsequence(for $i in 1 to 2, $j in 1 to 5 return 6 idiv (3 * $i - $j), 1, 2)", "3 6")]
    [InlineData("(for $i in 1 to 2 let $k := $i * 2 return ($k, $k idiv (2 - $k)))[1]", "2")]
    [InlineData("exists(for $x in (1 to 5)[6 idiv (3 - .) > 0] return $x + 1)", "true")]
    [InlineData("(for $i in 1 to 5 return 6 idiv (3 - $i)) = 6", "true")]
    [InlineData("count(for $i in 1 to 3 return 1 to $i * 10000000000)", "60000000000")]
    public void A_loop_runs_no_further_than_it_is_read(string query, string expected) =>
        Assert.Equal(expected, Backends.Agreed(query));

    [Fact]
    public void An_iterator_computes_one_item_at_a_time()
    {
        var traced = 0;
        var items = Backends.Compile("for $i in 1 to 9, $j in 1 to 9 return trace($i * 10 + $j)")
            .Iterate(new ExecutionSettings { Trace = (_, _) => traced++ });
        Assert.Equal((11, 12, 2), (items.Next().Bits, items.Next().Bits, traced));
    }

    [Theory]
    [InlineData("for $i in 1 to $n return $i + 6 idiv $n", "4 5 3 4 5")]
    [InlineData("for $i in 1 to $n return string(<a>{ $i + 6 idiv $n }</a>)", "4 5 3 4 5")]
    [InlineData("for $i in 1 to $n, $j in 1 to 1 return try { $j * (6 idiv $n + $i) } catch * { 0 }", "4 5 3 4 5")]
    public void A_hoisted_value_is_computed_on_first_use_and_anew_for_each_binding(string loop, string expected) =>
        Assert.Equal(expected, Backends.Agreed($"for $n in (0, 2, 3) return {loop}"));

    [Fact]
    public void A_focus_has_its_position_and_size() => Assert.Equal(
        "4 5 6 3 4",
        Backends.Agreed("for $n in (3, 2) return (1 to $n)[position() <= last()] ! (position() + last())"));

    [Fact]
    public void Tuples_are_grouped_and_sorted() => Assert.Equal("1=22 0=18 2=15", Backends.Agreed("""
        for $n in 1 to 10 group by $key := $n mod 3 let $total := sum($n) order by $total descending
        return $key || '=' || $total
        """));

    [Fact]
    public void A_constructor_gets_the_variables_of_compiled_code() => Assert.Equal("41636", Backends.Agreed("""
        <a>{ for $i in 1 to 6 let $square := $i * $i where $square mod 2 = 0
             return <b n="{ $square }">{ $square }</b> }</a>
        """));
}

using CsCheck;
using static Xylem.Tests.Queries;

namespace Xylem.Tests.Functions;

public class SequenceFunctionTests
{
    private const string Huge = "1 to 1000000000000";
    private const string CaseBlind = "'http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive'";

    [Theory]
    [InlineData("subsequence(1 to 5, 1.5, 2.49)", "2 3")]
    [InlineData("subsequence((1 to 5)[. > 1], -1, 4)", "2 3")]
    [InlineData("subsequence(1 to 5, 0.49999999999999994e0, 2)", "1")]
    [InlineData("subsequence(1 to 5, -1 div 0e0, 1 div 0e0)", "")]
    [InlineData("subsequence(1 to 2, -1 div 0e0)", "1 2")]
    [InlineData("insert-before((1, 2), -99999999999999999999, 0), insert-before(3, 7, 4)", "0 1 2 3 4")]
    [InlineData("remove((1, 2, 3), 2), remove(4, 0), remove(5, 2)", "1 3 4 5")]
    [InlineData(
        "distinct-values((1, 1.0, 2, 1e0, xs:float(2), 0e0 div 0, xs:float('NaN'), '1', <a>1</a>))", "1 2 NaN 1")]
    [InlineData("count(distinct-values(1700000000001 to 1700000100000))", "100000")]
    [InlineData($"distinct-values(('a', 'A', 'b'), {CaseBlind})", "a b")]
    [InlineData("index-of((1, 'a', 1e0), 1), index-of(0e0 div 0, 0e0 div 0)", "1 3")]
    [InlineData("sort((1e0, -0e0, 0e0 div 0, 0e0, -1 div 0e0))", "NaN -INF -0 0 1")]
    [InlineData($"sort(('b', 'A', 'a', 'B'), {CaseBlind})", "A a b B")]
    [InlineData("sort((2, 1), (), function($x) { xs:QName('a') })", "2 1")]
    [InlineData("fold-right(1 to 3, '', concat#2), apply(concat#3, [4, 5, 6])", "123 456")]
    [InlineData("try { error((), 'why', (1, 2)) } catch err:FOER0000 { $err:description, $err:value }", "why 1 2")]
    public void Gives(string query, string expected) => Assert.Equal(expected, Run(query));

    [Theory]
    [InlineData($"count(tail({Huge}))", "999999999999")]
    [InlineData($"count(remove({Huge}, 5)), count(insert-before({Huge}, 5, 0))", "999999999999 1000000000001")]
    [InlineData($"subsequence(reverse({Huge}), 999999999999)", "2 1")]
    [InlineData($"head(distinct-values({Huge})), head(index-of({Huge}, 3))", "1 3")]
    [InlineData($"head(filter(for-each({Huge}, function($x) {{ -$x }}), function($x) {{ $x < -2 }}))", "-3")]
    [InlineData($"deep-equal({Huge}, {Huge}), for-each-pair({Huge}, 7, concat#2)", "true 17")]
    public void A_huge_range_is_not_walked(string query, string expected) => Assert.Equal(expected, Run(query));

    [Theory]
    [InlineData("zero-or-one((1, 2))", "FORG0003")]
    [InlineData("one-or-more(())", "FORG0004")]
    [InlineData("exactly-one(())", "FORG0005")]
    [InlineData("not((1, 2))", "FORG0006")]
    [InlineData("sort((1, 'a'))", "XPTY0004")]
    [InlineData("filter(1, function($x) { $x })", "XPTY0004")]
    [InlineData("apply(concat#2, [1])", "FOAP0001")]
    [InlineData("deep-equal([true#0], [1])", "FOTY0015")]
    public void Raises(string query, string code) => Assert.Equal(code, ErrorOf(query));

    [Theory]
    [InlineData("$k")]
    [InlineData("$k * 1e0")]
    [InlineData("($k div 2, 'a')")]
    public void Sorting_is_stable_for_each_kind_of_key(string key) =>
        Seeded.Sample(Gen.Int[-5, 5].Array[0, 60], rounds: 20, keys => Assert.Equal(
            string.Join(' ', Enumerable.Range(1, keys.Length).OrderBy(position => keys[position - 1])),
            Run($$"""
                let $keys := ({{string.Join(',', keys)}})
                return sort(1 to count($keys), (), function($p) { let $k := $keys[$p] return {{key}} })
                """)));
}

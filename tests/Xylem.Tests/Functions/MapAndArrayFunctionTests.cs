using static Xylem.Tests.Queries;

namespace Xylem.Tests.Functions;

public class MapAndArrayFunctionTests
{
    private const string Deep = "fold-left(1 to 100000, map { 'k': 1 }, function($inner, $n) { [$inner] })";

    [Theory]
    [InlineData("map:keys(map:put(map { 'b': 1, 'a': 2 }, 'b', 3))", "b a")]
    [InlineData("map:keys(map { 'b': 1, 'a': 2 } => map:remove('b') => map:put('b', 3))", "a b")]
    [InlineData("map:keys(map:put(map { 1: 0 }, 1e0, 0)) instance of xs:double", "true")]
    [InlineData("map:contains(map { 'a': () }, <k>a</k>)", "true")]
    [InlineData("map:for-each(map { 1: 2, 3: 4 }, function($k, $v) { $k * $v })", "2 12")]
    [InlineData("map:find((1 to 9, [map { 'k': map { 'k': 2 } }]), 'k')(2)", "2")]
    [InlineData("array:subarray([1, 2, 3], 2)?*, array:size(array:subarray([1], 2, 0))", "2 3 0")]
    [InlineData("array:remove([1, 2, 3, 4], (3, 1, 3))?*", "2 4")]
    [InlineData("array:insert-before([1, 2], 3, (3, 4))(3)", "3 4")]
    [InlineData("array:reverse(array:join(([1], [], [2, 3])))?*", "3 2 1")]
    [InlineData("array:flatten(([1, [2 to 3]], 4))", "1 2 3 4")]
    [InlineData("array:fold-right([1, 2], 0, function($a, $b) { $a || $b })", "120")]
    [InlineData("array:for-each-pair([1, 2], [3, 4, 5], concat#2)?*", "13 24")]
    [InlineData("array:sort([(2, 1), (), 2, (1, 9)])?*", "1 9 2 2 1")]
    [InlineData($"map:find({Deep}, 'k')?*, array:flatten({Deep})?k, deep-equal({Deep}, {Deep})", "1 1 true")]
    public void Gives(string query, string expected) => Assert.Equal(expected, Run(query));

    [Theory]
    [InlineData("array:get([1], 0)", "FOAY0001")]
    [InlineData("array:put([1], 99999999999999999999, 1)", "FOAY0001")]
    [InlineData("array:subarray([1], 1, 9223372036854775807)", "FOAY0001")]
    [InlineData("array:subarray([1], 1, -1)", "FOAY0002")]
    [InlineData("array:tail([])", "FOAY0001")]
    [InlineData("fold-left(1 to 40, [1], function($a, $n) { array:join(($a, $a)) })", "XPDY0130")]
    [InlineData("map:merge((map { 1: 1 }, map { 1.0: 1 }), map { 'duplicates': 'reject' })", "FOJS0003")]
    [InlineData("map:merge((), map { 'duplicates': 'other' })", "FOJS0005")]
    [InlineData("map:merge((), map { 'duplicates': 1 })", "XPTY0004")]
    public void Raises(string query, string code) => Assert.Equal(code, ErrorOf(query));

    [Theory]
    [InlineData("use-first", "a")]
    [InlineData("use-last", "c")]
    [InlineData("combine", "a b c")]
    public void Duplicates_are_settled_alike_whichever_map_is_large(string policy, string expected)
    {
        foreach (var sizes in new[] { "1, 2, 3", "300, 1, 2", "1, 300, 2", "1, 2, 300", "20, 300, 2000" })
        {
            Assert.Equal($"{expected} true", Run($$"""
                let $maps := for-each-pair(({{sizes}}), ('a', 'b', 'c'), function($size, $value) {
                  map:merge((1 to $size) ! map:entry(., $value))
                })
                let $merged := map:merge($maps, map { 'duplicates': '{{policy}}' })
                return ($merged(1), map:size($merged) = max(({{sizes}})))
                """));
        }
    }
}

namespace Xylem.Tests.Functions;

public class NumericFunctionTests
{
    [Theory]
    [InlineData("round(2.5), round(-2.5), round(-0.4e0), round(0.49999999999999994e0)", "3 -2 -0 0")]
    [InlineData("round(35.425e0, 2), round-half-to-even(1250, -2)", "35.42 1200")]
    [InlineData("round(1.5, 2000000000), round(1.5e0, -2000000000), round(5, -99999999999999999999)", "1.5 0 0")]
    [InlineData("floor(-1.5), ceiling(-1.5), abs(-9223372036854775807 - 1)", "-2 -1 9223372036854775808")]
    [InlineData("number(' 1e2 '), number('x'), number(true())", "100 NaN 1")]
    [InlineData("math:pow(-1, 9007199254740993)", "-1")]
    [InlineData("sum((9223372036854775807, 1, 0.5)), sum((), 'none'), avg((1, 2))", "9223372036854775808.5 none 1.5")]
    [InlineData("sum(<a><b>1.5</b><b>2</b></a>/b)", "3.5")]
    [InlineData("max((3, 1e0)) instance of xs:double, min((1, number('x'), 0))", "true NaN")]
    [InlineData("sort(random-number-generator(7)?permute(1 to 5))", "1 2 3 4 5")]
    [InlineData("let $g := random-number-generator(7) return $g?number = $g?next()?number", "false")]
    public void Functions_give_their_results(string query, string expected) =>
        Assert.Equal(expected, Queries.Run(query));

    [Theory]
    [InlineData("sum((1, xs:dayTimeDuration('P1D')))")]
    [InlineData("avg('1')")]
    [InlineData("max((1, 'a'))")]
    [InlineData("min(xs:duration('P1D'))")]
    public void Aggregates_refuse_values_of_the_wrong_types(string query) =>
        Assert.Equal("FORG0006", Queries.ErrorOf(query));
}

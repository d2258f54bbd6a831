using Xylem.Binding;

namespace Xylem.Tests.Runtime;

public class PathTotalTests
{
    private const string Xml = "<r><a v='1'><b>0.5</b><b> 2 </b></a><a v='-0'/><a v='x'><b>4</b></a></r>";

    [Theory]
    [InlineData("(//a)[position() < 3]", "sum($n/@v), avg($n/@v)", "1 0.5")]
    [InlineData("(//a)[2]", "sum($n/@v), sum($n/b), avg($n/b)", "-0 0")]
    [InlineData("//a", "sum($n/b), sum($n/b/text())", "6.5 6.5")]
    [InlineData("(//a)[3], (//a)[3]", "sum($n/b), sum($n ! b)", "4 8")]
    public void A_total_is_that_of_the_function(string nodes, string totals, string expected) =>
        Assert.Equal(expected, Queries.Run(Query(nodes, totals), Xml, new CompileSettings()));

    [Fact]
    public void What_is_no_number_is_an_error() =>
        Assert.Equal("FORG0001", Queries.ErrorOf(Query("//a", "sum($n/@v)"), Xml));

    // A function item keeps the nodes in a variable.
    private static string Query(string nodes, string totals) =>
        $"for-each([({nodes})], function($all) {{ let $n as node()* := $all?1 return ({totals}, $n[false()]) }})";
}

using Xylem.Binding;
using static Xylem.Tests.Queries;

namespace Xylem.Tests.Binding;

public class XPath10Tests
{
    private const string Document = "<r><a>1</a><a>2</a><b>x</b></r>";

    private static readonly CompileSettings Compatible =
        new() { Language = Language.XPath, IsXPath10Compatible = true };

    [Theory]
    [InlineData("//a + 1", "2")]
    [InlineData("'2' * true()", "2")]
    [InlineData("//b + 1", "NaN")]
    [InlineData("//c + 1", "NaN")]
    [InlineData("-//c", "NaN")]
    [InlineData("-'2'", "-2")]
    [InlineData("1 div 0", "INF")]
    [InlineData("xs:date('2020-01-01') + xs:dayTimeDuration('P1D')", "2020-01-02")]
    [InlineData("xs:date('2020-01-01') + ()", "NaN")]
    [InlineData("name(/r/*)", "a")]
    [InlineData("string-length(123)", "3")]
    [InlineData("substring('abc', '2')", "bc")]
    [InlineData("concat(//a, //b)", "1x")]
    [InlineData("floor('2.5')", "2")]
    [InlineData("count(//a)", "2")]
    [InlineData("(2, 9) to 3", "2 3")]
    [InlineData("'10' > '9'", "true")]
    [InlineData("//c = false()", "true")]
    public void Operands_are_converted_as_in_XPath_1_0(string expression, string expected) =>
        Assert.Equal(expected, Run(expression, Document, Compatible));

    [Theory]
    [InlineData("//a + 1")]
    [InlineData("string-length(123)")]
    public void Without_the_mode_they_are_type_errors(string expression) =>
        Assert.Equal("XPTY0004", ErrorOf(expression, Document, Compatible with { IsXPath10Compatible = false }));

    [Fact]
    public void A_dynamic_call_does_not_convert_its_arguments_so() =>
        Assert.Equal("XPTY0004", ErrorOf("string-length#1(123)", Document, Compatible));
}

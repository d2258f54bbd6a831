using Xylem.Model;
using static Xylem.Tests.Queries;

namespace Xylem.Tests.Model;

public class FunctionConversionTests
{
    [Theory]
    [InlineData("<a>1</a>", "xs:integer", "xs:integer")]
    [InlineData("<a>1</a>", "xs:numeric", "xs:double")]
    [InlineData("<a>1</a>", "xs:anyAtomicType", "xs:untypedAtomic")]
    [InlineData("[1, 2.5, xs:float(1)]", "xs:double+", "xs:double+")]
    [InlineData("1", "xs:float", "xs:float")]
    [InlineData("1", "xs:decimal", "xs:integer")]
    [InlineData("xs:anyURI('a')", "xs:string", "xs:string")]
    [InlineData("abs#1", "function(xs:integer) as xs:integer", "function(xs:integer) as xs:integer")]
    public void A_value_is_converted(string value, string required, string result) =>
        Assert.Equal("true", Run($"function($x as {required}) {{ $x instance of {result} }}({value})"));

    [Theory]
    [InlineData("1e0", "xs:float", "XPTY0004")]
    [InlineData("1", "xs:int", "XPTY0004")]
    [InlineData("[]", "empty-sequence()", "XPTY0004")]
    [InlineData("<a>x</a>", "xs:integer", "FORG0001")]
    [InlineData("<a>x</a>", "xs:QName", "XPTY0117")]
    [InlineData("map {}", "xs:string", "FOTY0013")]
    [InlineData("concat#2", "function(item()) as item()", "XPTY0004")]
    public void A_value_is_refused(string value, string required, string code) =>
        Assert.Equal(code, ErrorOf($"function($x as {required}) {{ $x }}({value})"));

    [Fact]
    public void A_coerced_function_converts_its_arguments_and_checks_its_result()
    {
        Assert.Equal("true", Run(
            "function($f as function(xs:double) as item()) { $f(1) }(function($x) { $x instance of xs:double })"));
        Assert.Equal("XPTY0004", ErrorOf("function($f as function() as xs:string) { $f() }(true#0)"));
    }

    [Fact]
    public void A_range_is_not_walked()
    {
        var range = Sequence.Range(1, long.MaxValue);
        Assert.True(FunctionConversion.Apply(range, ItemType.Decimal.ZeroOrMore, "it").IsRange);
        var error = Assert.Throws<XylemException>(
            () => FunctionConversion.Apply(range, ItemType.String.ZeroOrMore, "$x"));
        Assert.Equal("$x must be xs:string*, but its item 1 is the xs:integer \"1\"", error.Message);
    }

    [Fact]
    public void A_mismatch_names_the_item_or_the_length()
    {
        static string Message(Sequence value) =>
            FunctionConversion.Mismatch(value, ItemType.Numeric.ZeroOrOne, "the argument").Message;

        Assert.Equal("the argument must be xs:numeric?, but it is the xs:string \"a\"", Message(Item.String("a")));
        Assert.Equal(
            "the argument must be xs:numeric?, but it is a sequence of 3 items", Message(Sequence.Range(1, 3)));
    }
}

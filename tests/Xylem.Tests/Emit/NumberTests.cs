using Xylem.Binding;

namespace Xylem.Tests.Emit;

public class NumberTests
{
    private const string Integers = """
        0, 1, -1, 7, -7, xs:int(3), 3037000500, 9007199254740993, 9223372036854775807, -9223372036854775808,
        9223372036854775808
        """;

    private const string Doubles =
        "0e0, -0e0, 1e0, -2.5e0, 9007199254740992e0, 1e308, xs:double('NaN'), xs:double('INF')";

    private const string Anything = $"""
        {Integers}, {Doubles}, 0.1, xs:float(0.1), xs:untypedAtomic('2'), 'a', true(), <a>4</a>, [], [1, 2]
        """;

    private static readonly string[] Operators =
        ["+", "-", "*", "div", "idiv", "mod", "eq", "ne", "lt", "le", "gt", "ge", "=", "!=", "<", ">="];

    [Theory]
    [InlineData("item()", Anything, "item()", Anything)]
    [InlineData("xs:integer", Integers, "xs:integer", Integers)]
    [InlineData("xs:double", Doubles, "xs:double", Doubles)]
    [InlineData("xs:double", Doubles, "xs:integer", Integers)]
    [InlineData("xs:integer", Integers, "xs:double", Doubles)]
    public void Operators_agree_on_all_pairs(string leftType, string lefts, string rightType, string rights)
    {
        foreach (var op in Operators)
        {
            var result = Backends.Agreed($$"""
                declare function local:f($x as {{leftType}}, $y as {{rightType}}) {
                  $x {{op}} $y, if ($x {{op}} $y) then 'y' else 'n', if (not($x {{op}} $y)) then 'n' else 'y'
                };
                for $x in ({{lefts}}), $y in ({{rights}})
                return try { local:f($x, $y) } catch * { $err:code, $err:description, $err:column-number }
                """, new CompileSettings { Optimizes = false });
            Assert.DoesNotMatch(@"^\w+ at \d", result);
        }
    }

    [Theory]
    [InlineData("-$x")]
    [InlineData("+$x")]
    [InlineData("$x * 0.1, 0.1 lt $x, $x + xs:float(0.1), 2 div $x, $x - 1e0")]
    [InlineData("xs:double($x), xs:integer($x), xs:decimal($x)")]
    [InlineData("math:sqrt($x), abs($x), $x treat as xs:integer")]
    [InlineData("(10, 20, 30)[$x], (1 to 3)[. * $x]")]
    [InlineData("for $i at $p in $x - 1 to $x + 1 return ($i, $p)")]
    [InlineData("count(for $i in -2 to $x[. > 9223372036854775806] return 1)")]
    [InlineData("sum(for $i in 1 to 3 return $x), sum(for $i in (1, 2e0) return ($i, $x)), sum($x[2] ! 1)")]
    public void Expressions_agree_on_all_values(string expression)
    {
        var result = Backends.Agreed($$"""
            declare function local:f($x) { {{expression}} };
            for $x in ({{Anything}})
            return try { local:f($x) } catch * { $err:code, $err:description, $err:column-number }
            """, new CompileSettings { Optimizes = false });
        Assert.DoesNotMatch(@"^\w+ at \d", result);
    }

    [Theory]
    [InlineData(IntegerMode.ArbitraryPrecision, "51090942171709440000")]
    [InlineData(IntegerMode.LimitedPrecision, "-4249290049419214848")]
    [InlineData(IntegerMode.OverflowDetection, "FOAR0002 at 2:31")]
    public void An_overflow_follows_the_integer_mode(IntegerMode mode, string expected) => Assert.Equal(
        expected,
        Backends.Agreed("""
            declare function local:factorial($n as xs:integer) as xs:integer {
              if ($n eq 0) then 1 else $n * local:factorial($n - 1)
            };
            local:factorial(21)
            """, new CompileSettings { IntegerMode = mode }));

    [Fact]
    public void NaN_is_neither_less_nor_greater_nor_equal() => Assert.Equal(
        "false false false true",
        Backends.Agreed("""
            for $i in 0 to 1 let $x := 0e0 div $i where $x ne 0 return ($x lt 1, $x ge 1, $x = $x, $x != $x)
            """));

    [Fact]
    public void A_derived_type_survives_a_variable_but_not_a_cast() => Assert.Equal(
        "true false false true false false",
        Backends.Agreed("""
            for $x in (xs:byte(1), xs:byte(2))
            return ($x instance of xs:byte, xs:integer($x) instance of xs:byte, ($x + 0) instance of xs:byte)
            """));
}

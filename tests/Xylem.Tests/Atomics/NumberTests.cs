using System.Globalization;
using System.Numerics;
using CsCheck;
using Xylem.Model;
using static Xylem.Tests.Atomics.Values;

namespace Xylem.Tests.Atomics;

public class NumberTests
{
    private static readonly Gen<long> Longs = Gen.OneOf(
        Gen.Long[-1000, 1000],
        Gen.Long,
        Gen.Select(Gen.Long[-999, 999], Gen.Int[0, 15], (n, zeros) => n * SmallDecimal.PowersOfTen[zeros]),
        Gen.OneOf(long.MinValue, long.MaxValue, -1L, 0L, 1L));

    private static readonly Gen<Item> SmallDecimals =
        Gen.Select(Longs, Gen.Int[0, 18], (digits, scale) => new SmallDecimal(digits, scale).ToItem());

    private static readonly Gen<ArithmeticOperator> Operators = Gen.Int[0, 5].Select(n => (ArithmeticOperator)n);

    [Fact]
    public void Arithmetic_on_longs_agrees_with_big_integers() => ForAll(Gen.Select(Operators, Longs, Longs), sample =>
    {
        var (op, x, y) = sample;
        y = y == 0 ? 7 : y;
        var expected = Integers.Apply(op, (BigInteger)x, (BigInteger)y);
        Assert.Equal(expected.StringValue, Integers.Apply(op, x, y).StringValue);
    });

    [Fact]
    public void The_fast_decimal_path_agrees_with_big_decimals() => ForAll(
        Gen.Select(Operators, SmallDecimals, SmallDecimals.Where(y => y.Bits != 0)),
        sample =>
        {
            var (op, x, y) = sample;
            var expected = BigDecimal.Of(x).Apply(op, BigDecimal.Of(y));
            Assert.Equal(expected.StringValue, Decimals.Apply(op, x, y).StringValue);
            Assert.Equal(Math.Sign(BigDecimal.Of(x).CompareTo(BigDecimal.Of(y))), Math.Sign(Decimals.Compare(x, y)));
        },
        count: 20_000);

    [Fact]
    public void Decimals_print_and_round_as_those_of_the_base_library_do() =>
        ForAll(Gen.Select(SmallDecimals, Gen.Int[0, 19]), sample =>
        {
            var (value, places) = sample;
            var reference = value.Bits / (decimal)SmallDecimal.PowersOfTen[((DecimalTag)value.Reference!).Scale];
            Assert.Equal(reference, decimal.Parse(value.StringValue, CultureInfo.InvariantCulture));
            Assert.Equal(double.Parse(value.StringValue, CultureInfo.InvariantCulture), Numbers.ToDouble(value));

            var rounded = Rounding.ToNearest(value, places, RoundingMode.HalfToEven).StringValue;
            Assert.Equal(Math.Round(reference, places), decimal.Parse(rounded, CultureInfo.InvariantCulture));
        });

    [Fact]
    public void Doubles_round_as_their_exact_values_do() =>
        ForAll(Gen.Select(Gen.Long[-10_000_000, 10_000_000], Gen.Int[1, 6], Gen.Int[-2, 6]), sample =>
        {
            var (digits, scale, places) = sample;
            var value = Item.Double(digits / Math.Pow(10, scale));
            Assert.Equal(
                BigDecimal.Of(value).Round(places, RoundingMode.HalfToCeiling).ToDouble(),
                Rounding.ToNearest(value, places, RoundingMode.HalfToCeiling).AsDouble);
        });

    [Fact]
    public void Doubles_survive_being_text_and_being_decimals() => ForAll(
        Gen.OneOf(Gen.Long.Select(BitConverter.Int64BitsToDouble), Gen.Double[-1e7, 1e7]).Where(double.IsFinite),
        value =>
        {
            Assert.Equal(value, Parse(Item.Double(value).StringValue, BuiltInTypes.Double).AsDouble);
            Assert.Equal(value, Numbers.ToDouble(Decimals.From(Item.Double(value))));
        });

    [Theory]
    [InlineData("1 div 3", "0.333333333333333333")]
    [InlineData("200 div 3", "66.666666666666666667")]
    [InlineData("2 div 3000", "0.000666666666666666667")]
    [InlineData("9223372036854775807 + 1", "9223372036854775808")]
    [InlineData("(-9223372036854775807 - 1) idiv -1", "9223372036854775808")]
    [InlineData("-5.5 mod 2, 0.1 + 0.2, 1.10 * 100", "-1.5 0.3 110")]
    [InlineData("1e6, 999999e0, 1e-6, 1e-7, -0e0, xs:float('0.1')", "1.0E6 999999 0.000001 1.0E-7 -0 0.1")]
    [InlineData("1e999999999, xs:double('-1e-99999999999999999999')", "INF -0")]
    public void Arithmetic_is_exact_and_prints_canonically(string query, string expected) =>
        Assert.Equal(expected, Queries.Run(query));

    [Theory]
    [InlineData("1.0 div 0", "FOAR0001")]
    [InlineData("1e0 idiv 0", "FOAR0001")]
    [InlineData("xs:double('INF') idiv 2", "FOAR0002")]
    [InlineData("fold-left(1 to 40, 2, function($n, $i) { $n * $n })", "FOAR0002")]
    [InlineData("(4, error()) + 3", "FOER0000")]
    [InlineData("'1' + 1", "XPTY0004")]
    public void Arithmetic_reports_errors(string query, string code) => Assert.Equal(code, Queries.ErrorOf(query));
}

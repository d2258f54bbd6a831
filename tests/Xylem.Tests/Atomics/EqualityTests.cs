using System.Text;
using CsCheck;
using Xylem.Model;
using Xylem.Parsing;
using static Xylem.Tests.Atomics.Values;

namespace Xylem.Tests.Atomics;

public class EqualityTests
{
    private static readonly Gen<string> Texts = Gen.OneOf("a", "b", "é", "\uFFFD", "😀", new string('x', 70))
        .Array[1, 4].Select(parts => string.Concat(parts));

    [Fact]
    public void Text_compares_by_code_point_in_either_encoding() => ForAll(Gen.Select(Texts, Texts), sample =>
    {
        var (left, right) = sample;
        var expected = Math.Sign(Encoding.UTF8.GetBytes(left).SequenceCompareTo(Encoding.UTF8.GetBytes(right)));
        foreach (var (x, y) in Forms(left).SelectMany(_ => Forms(right), (x, y) => (x, y)))
        {
            Assert.Equal(expected, Math.Sign(Comparisons.Order(x, y, Context)));
            Assert.Equal(expected == 0, SameKey.AreSame(x, y));
        }

        Assert.Single(Forms(left).Select(SameKey.Hash).Distinct());
    }, count: 500);

    [Fact]
    public void Equal_numbers_of_any_types_have_one_hash() => ForAll(Gen.Select(Gen.Long, Gen.Int[0, 18]), sample =>
    {
        var equality = new AtomicEquality(Context);
        var exact = new SmallDecimal(sample.Item1, sample.Item2).ToItem();
        foreach (var type in new[] { BuiltInTypes.Float, BuiltInTypes.Double })
        {
            var promoted = Casting.Cast(exact, type).Single;
            Assert.True(equality.Equals(exact, promoted));
            Assert.Equal(equality.GetHashCode(exact), equality.GetHashCode(promoted));
            Assert.True(SameKey.AreSame(promoted, Decimals.From(promoted)));
            Assert.Equal(SameKey.Hash(promoted), SameKey.Hash(Decimals.From(promoted)));
        }
    });

    [Fact]
    public void A_table_keeps_its_numbers_when_promotion_sets_in()
    {
        var table = new AtomicTable(Context);
        Item[] values =
        [
            Item.String("a"), Item.Integer(16_777_217), Item.Integer((1L << 53) + 1), Item.Double(1L << 53),
            Item.Double(0), Item.Double(-0.0), Item.Float(16_777_216), Item.Untyped("a"), Item.Double(double.NaN),
            Item.Float(float.NaN),
        ];
        Assert.Equal([0, 1, 2, 2, 3, 3, 1, 0, 4, 4], values.Select(table.NumberOf));
    }

    [Fact]
    public void Groups_are_told_apart_by_all_their_keys_in_order_of_appearance() => Assert.Equal(
        "1 7;2 8;3;4;5;6",
        Queries.Evaluate(
            """
            string-join(
              for $n in 1 to 8
              group by $a := 1700000000000 + $n mod 2, $b := ($n mod 3)[. > 0]
              return string-join($n, ' '), ';')
            """).Single.StringValue);

    [Fact]
    public void Keys_are_not_promoted()
    {
        Assert.False(SameKey.AreSame(Parse("0.1", BuiltInTypes.Decimal), Item.Double(0.1)));
        Assert.False(SameKey.AreSame(Item.Integer((1L << 53) + 1), Item.Double(1L << 53)));
        Assert.False(SameKey.AreSame(Parse("12:00:00", BuiltInTypes.Time), Parse("12:00:00Z", BuiltInTypes.Time)));
    }

    private static Item[] Forms(string text)
    {
        var document = DocumentParser.Parse($"<a>{text}</a>", null, ParseOptions.Default);
        var inTree = document.Children.First().TypedValue.Single;
        Assert.True(inTree.TryGetUtf8(out _));
        return [inTree, Item.String(text)];
    }
}

using System.Globalization;
using CsCheck;
using Xylem.Model;

namespace Xylem.Tests.Model;

public sealed class CollationTests
{
    private static readonly Gen<string> Texts = Gen.OneOf("a", "A", "b", "é", "É", "-", "2", "\uFFFD", "𐀀")
        .Array[0, 4].Select(parts => string.Concat(parts));

    [Fact]
    public void The_codepoint_collation_orders_by_code_points() => Seeded.Sample(Gen.Select(Texts, Texts), 500, pair =>
    {
        int[] left = [.. pair.Item1.EnumerateRunes().Select(rune => rune.Value)];
        int[] right = [.. pair.Item2.EnumerateRunes().Select(rune => rune.Value)];
        Assert.Equal(
            Math.Sign(left.SequenceCompareTo(right)), Math.Sign(Collation.Codepoint.Compare(pair.Item1, pair.Item2)));
    });

    [Theory]
    [InlineData(Collation.CodepointUri)]
    [InlineData(Collation.HtmlAsciiUri)]
    [InlineData(Collation.UcaUri)]
    [InlineData(Collation.UcaUri + "?lang=en;strength=primary")]
    [InlineData(Collation.UcaUri + "?strength=secondary;alternate=blanked")]
    [InlineData(Collation.UcaUri + "?strength=quaternary;alternate=shifted")]
    [InlineData(Collation.UcaUri + "?strength=primary;caseLevel=yes;caseFirst=upper")]
    public void Keys_hashes_and_substrings_agree_with_comparison(string uri) =>
        Seeded.Sample(Gen.Select(Texts, Texts), 500, pair =>
        {
            var (collation, (text, part)) = (Collation.Find(uri), pair);
            var order = Math.Sign(collation.Compare(text, part));
            Assert.Equal(order, Math.Sign(collation.KeyOf(text).SequenceCompareTo(collation.KeyOf(part))));
            Assert.Equal(order == 0, collation.Equals(text, part));
            Assert.True(order != 0 || collation.GetHashCode(text) == collation.GetHashCode(part));

            var cuts = Enumerable.Range(0, text.Length + 1).Where(i => i == 0 || !char.IsHighSurrogate(text[i - 1]));
            bool Matches(int from, int to) => from <= to && collation.Equals(text[from..to], part);
            Assert.Equal(cuts.Any(cut => Matches(0, cut)), collation.StartsWith(text, part));
            Assert.Equal(cuts.Any(cut => Matches(cut, text.Length)), collation.EndsWith(text, part));
            var start = collation.IndexOf(text, part, out var length);
            Assert.Equal(cuts.Any(from => cuts.Any(to => Matches(from, to))), start >= 0);
            Assert.True(start < 0 || Matches(start, start + length));
        });

    [Theory]
    [InlineData("strength=1", "É", "e", 0)]
    [InlineData("strength=1;strength=2", "É", "e", 1)]
    [InlineData("lang=sv", "ä", "z", 1)]
    [InlineData("lang=de", "ä", "z", -1)]
    [InlineData("caseFirst=upper", "a", "A", 1)]
    [InlineData("numeric=yes", "a9", "a10", -1)]
    [InlineData("backwards=yes", "côte", "coté", -1)]
    [InlineData("alternate=shifted;maxVariable=symbol", "a+b", "ab", 0)]
    [InlineData("reorder=Grek,Latn", "ω", "a", -1)]
    [InlineData("reorder=Latn,digit", "a", "1", -1)]
    public void UCA_parameters_take_effect(string query, string left, string right, int expected) => Assert.Equal(
        expected, Math.Sign(Collation.Find($"{Collation.UcaUri}?fallback=no;{query}").Compare(left, right)));

    [Theory]
    [InlineData("colour=red")]
    [InlineData("strength=6")]
    [InlineData("version=1.0")]
    [InlineData("lang=qqq")]
    [InlineData("lang=../x")]
    [InlineData("reorder=Qqqq")]
    [InlineData("reorder=Latn,Latn")]
    public void An_unsupported_parameter_is_an_error_only_without_fallback(string query)
    {
        Assert.True(Collation.Find($"{Collation.UcaUri}?{query}").Compare("a", "B") < 0);
        var error = Assert.Throws<XylemException>(() => Collation.Find($"{Collation.UcaUri}?{query};fallback=no"));
        Assert.Equal("FOCH0002", error.Code.LocalName);
        Assert.Contains(query, error.Message);
    }

    [Fact]
    public void A_host_supplies_a_collation_with_what_it_can_do()
    {
        var culture = Collation.From("urn:a", CultureInfo.InvariantCulture.CompareInfo, CompareOptions.IgnoreCase);
        Assert.Equal(1, culture.IndexOf("aÉb", "é", out _));

        var comparer = Collation.From("urn:b", StringComparer.OrdinalIgnoreCase);
        Assert.True(comparer.Equals("É", "é"));
        Assert.Equal("FOCH0004", Assert.Throws<XylemException>(() => comparer.StartsWith("a", "a")).Code.LocalName);
    }
}

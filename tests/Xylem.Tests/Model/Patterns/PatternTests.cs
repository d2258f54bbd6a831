using Xylem.Model;

namespace Xylem.Tests.Model.Patterns;

public sealed class PatternTests
{
    [Theory]
    [InlineData("a$", "", "a\n", false)]
    [InlineData("a$", "m", "a\nb", true)]
    [InlineData("^$", "m", "a\n", false)]
    [InlineData("a.b", "", "a\rb", false)]
    [InlineData("a.b", "s", "a\rb", true)]
    [InlineData("^.$", "", "𐀀", true)]
    [InlineData("^𐀀{2}$", "", "𐀀𐀀", true)]
    [InlineData(@"\w", "", "_", false)]
    [InlineData(@"\s", "", "\u00A0", false)]
    [InlineData(@"^\i\c*$", "", ":a-1", true)]
    [InlineData(@"^(a)?b\1$", "", "b", true)]
    [InlineData(@"^(?:(a)|b)c\1$", "", "bc", true)]
    [InlineData(@"^(?:(x)?-\1)+$", "", "x-x-", true)]
    [InlineData(@"^(a)\10$", "", "aa0", true)]
    [InlineData(@"^(.)\1$", "i", "éÉ", true)]
    [InlineData(@"^(..)\1$", "i", "σ𐐀ς𐐨", true)]
    [InlineData("^(?:1+|){2}B", "", "1B", true)]
    [InlineData("(?:()*?){2,}a", "", "b", false)]
    [InlineData("^(a*)*[bc]", "", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa", false)]
    [InlineData(@"(\d+)\.(\d+)", "", "12", false)]
    [InlineData(@"\d(\.\d)?x*", "", "12", true)]
    [InlineData(@"\d+a", "i", "1A", true)]
    [InlineData("[A-Z]", "i", "\u212A", true)]
    [InlineData("[A-Z-[IO]]", "i", "o", false)]
    [InlineData("[^Q]", "i", "q", false)]
    [InlineData(@"\p{Lu}", "i", "a", false)]
    [InlineData("σ𐐀", "i", "ς𐐨", true)]
    [InlineData(@"a \ s b {1, 2}", "x", "a b", true)]
    [InlineData("a[ ]b", "x", "ab", false)]
    [InlineData("A. (", "qix", "a. (", true)]
    [InlineData("[a--[b]]", "", "-", true)]
    [InlineData(@"\p{IsGreek}\P{IsBasicLatin}", "", "αβ", true)]
    [InlineData("a{99999999999999999999}", "", "aa", false)]
    public void Matching_follows_the_specification(string pattern, string flags, string input, bool expected) =>
        Assert.Equal(expected, Pattern.Get(pattern, flags).IsMatch(input));

    [Theory]
    [InlineData("(a", "')' is missing at character 2")]
    [InlineData("a)", "')' closes no group at character 2")]
    [InlineData("𐀀**", "'*' has nothing to repeat at character 3")]
    [InlineData("a{10,9}", "minimum")]
    [InlineData("a{,2}", "lacks a number")]
    [InlineData("[]", "empty")]
    [InlineData("[b-a]", "ends before it starts")]
    [InlineData("[a-c-e]", "first or last")]
    [InlineData(@"[a-\d]", "single character")]
    [InlineData(@"(a\1)", "no group 1")]
    [InlineData(@"\b", "no such escape")]
    [InlineData("(?=a)", "':' is missing")]
    [InlineData(@"\p{IsAtlantean}", "no block")]
    [InlineData(@"\p{Cs}", "no category")]
    public void A_bad_pattern_is_told_with_its_cause(string pattern, string message)
    {
        var error = Assert.Throws<XylemException>(() => Pattern.Get(pattern, ""));
        Assert.Equal("FORX0002", error.Code.LocalName);
        Assert.Contains(message, error.Message);
    }

    [Theory]
    [InlineData("a|b", "ab", false)]
    [InlineData("a|b", "b", true)]
    [InlineData("a", "a\n", false)]
    [InlineData("^a$", "^a$", true)]
    public void A_facet_matches_whole_strings(string pattern, string input, bool expected) =>
        Assert.Equal(expected, Pattern.ForFacet(pattern).IsMatch(input));

    [Theory]
    [InlineData("a+?")]
    [InlineData("(?:a)")]
    [InlineData(@"(a)\1")]
    [InlineData(@"\$")]
    public void A_facet_has_none_of_the_additions(string pattern) =>
        Assert.Equal("FORX0002", Assert.Throws<XylemException>(() => Pattern.ForFacet(pattern)).Code.LocalName);

    [Fact]
    public void A_pattern_beyond_the_limits_is_refused()
    {
        Assert.True(Pattern.Get(new string('(', 1000) + "a" + new string(')', 1000), "").IsMatch("a"));
        string[] patterns = [new('(', 100_000), string.Concat(Enumerable.Repeat("[a-", 100_000)), "((a?){9999}){9999}"];
        Assert.All(patterns, pattern =>
            Assert.Equal("XPDY0130", Assert.Throws<XylemException>(() => Pattern.Get(pattern, "")).Code.LocalName));
    }

    [Fact]
    public void A_pattern_answers_the_same_once_it_is_hot()
    {
        var pattern = Pattern.Get(@"(\d+)\.(\d+)$", "");
        var padding = new string('x', 100_000);
        for (var round = 0; round < 20; round++)
            Assert.Equal($"{padding}5/{round}", pattern.Replace($"{padding}{round}.5", "$2/$1"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("i")]
    public void Cancellation_stops_a_runaway_match(string flags)
    {
        using var cancellation = new CancellationTokenSource();
        cancellation.Cancel();
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Pattern.Get(@"^(a|aa)+\1[bc]", flags).IsMatch(new string('a', 200), cancellation.Token));
    }

    [Fact]
    public void The_cache_keeps_patterns_apart_however_many_there_are() => Parallel.For(0, 2000, number =>
    {
        Assert.True(Pattern.Get($"a {number}", "x").IsMatch($"a{number}"));
        Assert.False(Pattern.Get($"a {number}", "").IsMatch($"a{number}"));
    });
}

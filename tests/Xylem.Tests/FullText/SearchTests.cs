using Xylem.Binding;
using Xylem.Conformance.Assertions;
using Xylem.Conformance.FullText;
using Xylem.Model;
using Xylem.Parsing;
using Xylem.Serialization;
using Xylem.Stemming;

namespace Xylem.Tests.FullText;

public sealed class SearchTests
{
    private const string Text = "<d><p>The quick <b>Fox</b> runs. A café fox sleeps.</p><p>Dogs bark 网站</p></d>";

    [Theory]
    [InlineData("'quick fox'", "'fox quick'")]
    [InlineData("'cafe' ftand '站'", "'cafe' using diacritics sensitive")]
    [InlineData("'Fox' using case sensitive", "'dogs' using lowercase")]
    [InlineData("'q.{2,3}k .*x' using wildcards", "'q.?k' using wildcards")]
    [InlineData("'quick of runs' using stop words ('of')", "'quick of runs'")]
    [InlineData("'fox' occurs exactly 2 times", "'fox' occurs at most 1 times")]
    [InlineData("'fox' not in 'quick fox'", "'quick' not in 'quick fox'")]
    [InlineData("'quick runs' all words window 3 words ordered", "'runs quick' all words window 3 words ordered")]
    [InlineData("'the runs' all words distance exactly 2 words", "'the runs' all words distance at most 1 words")]
    [InlineData("'fox' ftand ftnot 'quick' same sentence", "'runs' ftand ftnot 'quick' same sentence")]
    [InlineData("'fox dogs' all words different paragraph", "'fox dogs' all words same paragraph")]
    [InlineData("'the' at start", "'the' at end")]
    [InlineData("'quick runs' without content //b", "'quick fox' without content //b")]
    public void A_selection_tells_a_match_from_a_near_miss(string hit, string miss) =>
        Assert.Equal("true false", Queries.Run($". contains text {hit}, . contains text {miss}", Text));

    [Theory]
    [InlineData("'a' using stemming", "FTST0009")]
    [InlineData("'a' using wildcards using no wildcards", "FTST0019")]
    [InlineData("'a.{' using wildcards", "FTDY0020")]
    [InlineData("'a' weight {1001}", "FTDY0016")]
    [InlineData("'a' not in ftnot 'a'", "FTDY0017")]
    public void A_wrong_selection_is_an_error(string selection, string code) =>
        Assert.Equal(code, Queries.ErrorOf($"'a' contains text {selection}"));

    [Fact]
    public void Lists_are_read_under_the_resource_policy() => Assert.Equal("FTST0008", Queries.ErrorOf(
        $"'a' contains text 'a' using stop words at '{Uris.FromPath(typeof(SearchTests).Assembly.Location)}'",
        settings: new CompileSettings { Access = new ResourceAccess { AllowsFiles = false } }));

    [Fact]
    public void The_feature_can_be_turned_off() => Assert.Equal(
        "XPST0003", Queries.ErrorOf("'a' contains text 'a'", settings: new() { Features = LanguageFeatures.None }));

    [Fact]
    public void More_occurrences_score_higher() => Assert.Equal("a a,a b", Queries.Run(
        "string-join(for $t score $s in ('a b', 'c', 'a a')[. contains text 'a'] order by -$s return $t, ',')"));

    [Fact]
    public void Many_occurrences_are_not_multiplied_out() => Assert.Equal("false false", Queries.Run("""
        let $t := string-join((1 to 300) ! 'a b c d', ' ')
        return ($t contains text 'a' occurs at least 2 times distance at most 1 words,
            $t contains text 'a' ftand ftnot ('b' ftand 'c') same sentence)
        """));

    [Fact]
    public void Snowball_stems_and_has_stop_words()
    {
        var rules = new StaticContext().UseSnowball().LanguageRules!;
        Assert.Equal("run", rules.CreateStemmer("en")!("running"));
        Assert.Contains("und", rules.StopWords("de")!);
    }

    [Theory]
    [InlineData("Text", "a", true)]
    [InlineData("Text", "b", false)]
    [InlineData("Inspect", "b", false)]
    [InlineData("XML", "<a", false)]
    [InlineData("Fragment", null, false)]
    [InlineData("Other", "a", false)]
    public void The_runner_accepts_only_the_expected_result(string comparator, string? text, bool passes) =>
        Assert.Equal(passes, ExpectedResult.Accepts(
            new Outcome(Item.String("a"), SerializationParameters.None), [new(comparator, text)], ["FTST0009"]));

    [Fact]
    public void The_runner_refuses_another_error() => Assert.False(
        ExpectedResult.Accepts(new Outcome(ErrorCode.FTST0008.Error("")), [new("Ignore", "")], ["FTST0009"]));
}

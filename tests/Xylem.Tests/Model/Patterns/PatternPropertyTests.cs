using CsCheck;
using Xylem.Model;

namespace Xylem.Tests.Model.Patterns;

public sealed class PatternPropertyTests
{
    [Fact]
    public void A_pattern_matches_what_the_specification_says() =>
        Seeded.Sample(Gen.Select(Specimen.OfDepth(4), Specimen.Inputs.Array[12]), 500, sample =>
        {
            var (specimen, inputs) = sample;
            var anywhere = Pattern.Get(specimen.Source, Specimen.Flags);
            Assert.Equal(specimen.Ends([], 0).Any(), anywhere.MatchesEmpty);
            foreach (var input in inputs)
            {
                var expected = Enumerable.Range(0, input.Length + 1).Any(start => specimen.Ends(input, start).Any());
                Assert.True(expected == anywhere.IsMatch(Text(input)), $"{specimen} on \"{Text(input)}\"");
            }
        });

    [Fact]
    public void The_matchers_choose_the_same_matches_and_groups() =>
        Seeded.Sample(Gen.Select(Specimen.OfDepth(4), Gen.Bool, Specimen.Inputs.Array[12]), 500, sample =>
        {
            var source = sample.Item2 ? $@"(?:({sample.Item1})|-).\1" : sample.Item1.Source;
            var chosen = Pattern.Get(source, Specimen.Flags);
            var own = new BacktrackingPattern(source, chosen.Flags, PatternParser.Parse(source, chosen.Flags));
            foreach (var input in sample.Item3.Select(Text))
            {
                Assert.True(own.IsMatch(input) == chosen.IsMatch(input), $"{source} on \"{input}\"");
                if (!chosen.MatchesEmpty)
                    Assert.Equal(source + own.Replace(input, "<$1,$2>"), source + chosen.Replace(input, "<$1,$2>"));
            }
        });

    [Fact]
    public void Splitting_replacing_and_finding_agree() =>
        Seeded.Sample(Gen.Select(Specimen.OfDepth(3), Specimen.Inputs), 500, sample =>
        {
            var (pattern, input) = (Pattern.Get($"{sample.Item1.Source}.", Specimen.Flags), Text(sample.Item2));
            var tokens = pattern.Split(input).ToArray().Select(token => token.AsString).ToList();
            var matches = pattern.FindAll(input).Select(match => $"<{input[match[0].Start..match[0].End]}>").ToList();
            Assert.Equal(matches.Count + 1, tokens.Count);
            Assert.Equal(string.Concat(tokens.Zip([.. matches, ""], string.Concat)), pattern.Replace(input, "<$0>"));
        });

    [Fact]
    public void A_damaged_pattern_gives_a_result_or_an_error()
    {
        string[] grafts = [.. @"\ \1 \p{ ( ) (?: [ ] [^ - -[ { } {2, , ? * + | ^ $ 0 9999999999".Split(' '), " ", ""];
        var edits = Gen.Select(Gen.Int[0, 99], Gen.Int[0, 2], Gen.OneOf(grafts)).Array[1, 3];
        var flagSets = Gen.OneOf("", "i", "x", "sm", "qi");
        var outcomes = new HashSet<string>();
        Seeded.Sample(Gen.Select(Specimen.OfDepth(3), edits, flagSets, Specimen.Inputs), 500, sample =>
        {
            var source = sample.Item2.Aggregate(sample.Item1.Source, Edit);
            var failure = Record.Exception(() => Pattern.Get(source, sample.Item3).FindAll(Text(sample.Item4)));
            Assert.True(failure is null or XylemException, $"{source}\n{failure}");
            outcomes.Add((failure as XylemException)?.Code.LocalName ?? "result");
        });
        Assert.Superset(new HashSet<string> { "result", "FORX0002" }, outcomes);
    }

    private static string Edit(string source, (int Percent, int Removed, string Graft) edit)
    {
        var start = source.Length * edit.Percent / 100;
        return source[..start] + edit.Graft + source[Math.Min(start + edit.Removed, source.Length)..];
    }

    private static string Text(int[] codePoints) => string.Concat(codePoints.Select(char.ConvertFromUtf32));
}

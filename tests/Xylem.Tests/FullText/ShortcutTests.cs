using CsCheck;
using Xylem.FullText;
using Xylem.Model;
using Xylem.Parsing;

namespace Xylem.Tests.FullText;

/// <summary>The index and the search of bytes give what matching token by token gives.</summary>
public sealed class ShortcutTests
{
    private static readonly Gen<string> Word = Gen.OneOf("a", "A", "ab", "Ab", "ba", "áb", "b1", "网");

    private static readonly Gen<string[]> Phrase = Word.Array[1, 2];

    private static readonly Gen<string> Record = Gen.Select(
            Word, Gen.OneOf(" ", ". ", "", "<i/>", "<!---->", "-"), (word, gap) => word + gap)
        .Array[0, 5].Select(parts => $"<r>{string.Concat(parts)}</r>");

    [Fact]
    public void Shortcuts_change_no_answer() => Seeded.Sample(Gen.Select(Record.Array[300], Phrase.Array[40]), 3, c =>
    {
        var document = DocumentParser.Parse($"<d>{string.Concat(c.Item1)}</d>", null, ParseOptions.Default);
        var (quick, plain) = (new SearchText(default), new SearchText(default, takesShortcuts: false));
        foreach (var (round, words) in c.Item2.Index())
        {
            var phrase = new PhraseMatcher([.. words.Select(word => TermOf(word, round % 3))], 1);
            foreach (var node in document.Along(Axis.DescendantOrSelf))
            {
                quick.Reset(node);
                plain.Reset(node);
                Assert.Equal(phrase.Matches(plain, Limits.None).Any(), phrase.Test(quick));
            }
        }

        Assert.True(document.Tree.FindAttachment<TextIndex>()!.IsReady);
    });

    private static Term TermOf(string word, int kind) => kind switch
    {
        0 => new(token => token == word, word),
        1 => new(token => Folding.All(token) == Folding.All(word), Folding.All(word), ignoresCase: true),
        _ => new(token => token.StartsWith(word, StringComparison.Ordinal)),
    };
}

using System.Text;

namespace Xylem.FullText;

/// <summary>A query token under its match options: a test of the tokens of a text. One thread uses it.</summary>
/// <param name="test">The test, which may be slow, since it is made once for each distinct token.</param>
/// <param name="word">If given, a word from which the tokens that pass differ only in case and diacritics.</param>
/// <param name="ignoresCase">Whether the case of that word is of no account.</param>
internal sealed class Term(Func<string, bool> test, string? word = null, bool ignoresCase = false)
{
    private const int MostVerdicts = 1 << 17;

    // About how many tokens of an index can be tested in the time that it takes to search one item.
    private const int TokensPerSearch = 16;

    private readonly byte[]? utf8 = word is null ? null : Encoding.UTF8.GetBytes(word);
    private readonly Dictionary<string, bool> verdicts = [];
    private char[] buffer = [];
    private (TextIndex Index, List<int> Nodes)? found;
    private long searches;

    /// <summary>The word in lower case, if it is ASCII.</summary>
    public byte[]? LowerAscii { get; } =
        word is { Length: > 0 } && Ascii.IsValid(word) ? Encoding.ASCII.GetBytes(word.ToLowerInvariant()) : null;

    public bool Matches(ReadOnlySpan<byte> token)
    {
        if (utf8 is not null && Ascii.IsValid(token))
            return ignoresCase ? Ascii.EqualsIgnoreCase(token, utf8) : token.SequenceEqual(utf8);

        var characters = Tokenizer.Decode(token, ref buffer);
        if (verdicts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(characters, out var verdict))
            return verdict;
        if (verdicts.Count == MostVerdicts)
            verdicts.Clear();

        var text = characters.ToString();
        return verdicts[text] = test(text);
    }

    /// <summary>The text nodes with a matching token; null while finding them would cost more than it saves.</summary>
    public List<int>? PostingsIn(TextIndex index)
    {
        if (found?.Index == index)
            return found.Value.Nodes;

        // A term that moves from tree to tree must earn each look-up anew.
        if ((word is null || found is not null) && ++searches * TokensPerSearch < index.TokenCount)
            return null;

        var candidates = word is null ? index.Tokens : index.SpellingsOf(word);
        (found, searches) = ((index, index.NodesWith([.. candidates.Where(test)])), 0);
        return found.Value.Nodes;
    }
}

using Xylem.Model;
using Xylem.Runtime;
using Xylem.Syntax;

namespace Xylem.FullText;

/// <summary>Applies one set of match options to query strings.</summary>
internal sealed class QueryReader
{
    private readonly FtOptions options;
    private readonly Execution execution;
    private readonly Func<string, string>? stemmer;
    private readonly HashSet<string> stopWords;
    private readonly Thesaurus[] thesauri;

    public QueryReader(FtOptions options, Execution execution)
    {
        this.options = options;
        this.execution = execution;
        stemmer = options.IsStemmed ? Languages.Stemmer(execution.Settings.LanguageRules, options.Language) : null;
        stopWords = [.. options.StopWords.ToArray().Select(word => QueryKey(word.StringValue))];
        thesauri = [.. options.Thesauri.Select(thesaurus => new Thesaurus(thesaurus, PhraseKey))];
    }

    public QueryToken[] Tokenize(string query) => WildcardPattern.Tokenize(query, options.HasWildcards);

    /// <summary>The phrases that a phrase stands for: itself, unless a thesaurus says otherwise.</summary>
    public IEnumerable<Term[]> Expand(QueryToken[] phrase)
    {
        if (phrase.Length == 0)
            return [];
        if (thesauri.Length == 0 || phrase.Any(token => token.Wildcards.Length > 0))
            return [Array.ConvertAll(phrase, TermOf)];

        var written = string.Join(' ', phrase.Select(token => token.Text));
        return thesauri.SelectMany(thesaurus => thesaurus.Expand(written, execution))
            .DistinctBy(PhraseKey)
            .Select(related => Array.ConvertAll(WildcardPattern.Tokenize(related, hasWildcards: false), TermOf))
            .Where(terms => terms.Length > 0);
    }

    private string PhraseKey(string phrase) =>
        string.Join(' ', WildcardPattern.Tokenize(phrase, hasWildcards: false).Select(token => QueryKey(token.Text)));

    private Term TermOf(QueryToken token)
    {
        if (token.Wildcards.Length > 0)
            return Pattern(token);

        var key = QueryKey(token.Text);
        if (stopWords.Contains(key))
            return new Term(_ => true);
        if (stemmer is null)
            return new Term(word => Key(word) == key, key, options.Case == FtCase.Insensitive);

        // A stemmer needs the diacritics, but a query that leaves them out must match as well.
        var (stem, bareStem) = (Key(Stem(InCase(token.Text))), Key(Stem(key)));
        return new Term(word => Key(Stem(word)) == stem || Key(Stem(Key(word))) == bareStem);
    }

    private Term Pattern(QueryToken token)
    {
        var pattern = new QueryToken(
            Array.ConvertAll(token.Wildcards, wildcard => wildcard with { Before = QueryKey(wildcard.Before) }),
            QueryKey(token.Text));
        return new Term(word => InCase(word) == word && WildcardPattern.Matches(pattern, Key(word)));
    }

    // Stemmers know lower case only, so the stem then takes its capitals from the word.
    private string Stem(string written)
    {
        var word = Folding.Compose(written);
        var stem = stemmer!(word.ToLowerInvariant());
        return string.Concat(stem.Select(
            (c, i) => char.IsUpper(word[Math.Min(i, word.Length - 1)]) ? char.ToUpperInvariant(c) : c));
    }

    private string QueryKey(string word) => Key(InCase(word));

    private string InCase(string word) => options.Case switch
    {
        FtCase.Lowercase => word.ToLowerInvariant(),
        FtCase.Uppercase => word.ToUpperInvariant(),
        _ => word,
    };

    private string Key(string word)
    {
        var letters = options.IsDiacriticsSensitive ? Folding.Compose(word) : Folding.Diacritics(word);
        return options.Case == FtCase.Insensitive ? Folding.Case(letters) : letters;
    }
}

/// <summary>Asks the host's rules for a language, and says what is missing if it has none.</summary>
internal static class Languages
{
    public static Func<string, string> Stemmer(ILanguageRules? rules, string language) =>
        Require(rules, "stemming").CreateStemmer(language) ?? throw Unknown("stemmer", language);

    public static IEnumerable<string> StopWords(ILanguageRules? rules, string language) =>
        Require(rules, "the default stop word list").StopWords(language) ?? throw Unknown("stop word list", language);

    private static ILanguageRules Require(ILanguageRules? rules, string subject) =>
        rules ?? throw ErrorCode.FTST0009.Error(
            $"{subject} needs the package Xylem.Stemming; add it, and call UseSnowball() on the static context");

    private static XylemException Unknown(string subject, string language) =>
        ErrorCode.FTST0009.Error($"there is no {subject} for the language {Errors.Quote(language)}");
}

using Xylem.Model;
using Xylem.Stemming;

namespace Xylem.Conformance.FullText;

/// <summary>The stemming that the suite prescribes: each word of a line stems to the first.</summary>
internal sealed class StemmingDictionary(IEnumerable<string> lines) : ILanguageRules
{
    private readonly ILookup<string, string> stems = lines
        .Select(line => line.ToLowerInvariant().Split(default(char[]), StringSplitOptions.RemoveEmptyEntries))
        .SelectMany(words => words.Select(word => (Word: word, Stem: words[0])))
        .ToLookup(entry => entry.Word, entry => entry.Stem);

    public Func<string, string> CreateStemmer(string language) => word => stems[word].FirstOrDefault(word);

    public IEnumerable<string>? StopWords(string language) => new SnowballRules().StopWords(language);
}

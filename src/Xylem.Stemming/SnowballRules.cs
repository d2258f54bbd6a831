using Lucene.Net.Tartarus.Snowball;
using Lucene.Net.Tartarus.Snowball.Ext;
using Xylem.Model;

namespace Xylem.Stemming;

/// <summary>The stemmers and stop word lists of the Snowball project, as Lucene.Net has them.</summary>
internal sealed class SnowballRules : ILanguageRules
{
    public Func<string, string>? CreateStemmer(string language) =>
        StemmerOf(language) is { } stemmer ? word => Stem(stemmer, word) : null;

    // The lists are read as resources, since the analyzers that hold them would load the rest of Lucene.
    public IEnumerable<string>? StopWords(string language)
    {
        using var stream = typeof(SnowballProgram).Assembly.GetManifestResourceStream(
            $"Lucene.Net.Analysis.Common.Analysis.Snowball.{ListOf(language)}_stop.txt");
        if (stream is null)
            return null;

        // A bar starts a comment.
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd().Split('\n').SelectMany(
            line => line.Split('|')[0].Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));
    }

    private static string Stem(SnowballProgram stemmer, string word)
    {
        stemmer.SetCurrent(word);
        stemmer.Stem();
        return stemmer.Current;
    }

    private static SnowballProgram? StemmerOf(string language) => language switch
    {
        "ca" => new CatalanStemmer(),
        "da" => new DanishStemmer(),
        "de" => new GermanStemmer(),
        "en" => new EnglishStemmer(),
        "es" => new SpanishStemmer(),
        "eu" => new BasqueStemmer(),
        "fi" => new FinnishStemmer(),
        "fr" => new FrenchStemmer(),
        "ga" => new IrishStemmer(),
        "hu" => new HungarianStemmer(),
        "hy" => new ArmenianStemmer(),
        "it" => new ItalianStemmer(),
        "nl" => new DutchStemmer(),
        "no" or "nb" or "nn" => new NorwegianStemmer(),
        "pt" => new PortugueseStemmer(),
        "ro" => new RomanianStemmer(),
        "ru" => new RussianStemmer(),
        "sv" => new SwedishStemmer(),
        "tr" => new TurkishStemmer(),
        _ => null,
    };

    private static string? ListOf(string language) => language switch
    {
        "da" => "danish",
        "de" => "german",
        "en" => "english",
        "es" => "spanish",
        "fi" => "finnish",
        "fr" => "french",
        "hu" => "hungarian",
        "it" => "italian",
        "nl" => "dutch",
        "no" or "nb" or "nn" => "norwegian",
        "pt" => "portuguese",
        "ru" => "russian",
        "sv" => "swedish",
        _ => null,
    };
}

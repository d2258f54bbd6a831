namespace Xylem.Model;

/// <summary>What full-text search needs to know of human languages, each named by its primary subtag.</summary>
internal interface ILanguageRules
{
    /// <summary>Gives a stemmer of lower-case words for one thread, or null if the language has none.</summary>
    Func<string, string>? CreateStemmer(string language);

    /// <summary>Null if the language has no list.</summary>
    IEnumerable<string>? StopWords(string language);
}

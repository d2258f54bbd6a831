using System.Globalization;

namespace Xylem.Syntax;

/// <summary>One run of full-text match options.</summary>
internal sealed class MatchOptionParser(Grammar grammar) : GrammarPart(grammar)
{
    private readonly HashSet<string> groups = [];

    /// <summary>Parses a text that has match options and nothing else.</summary>
    public static MatchOptionsSyntax Parse(string text)
    {
        var parser = new MatchOptionParser(new Grammar(new SourceText(text), Dialect.XQuery, null));
        var options = parser.ParseOptions();
        return parser.Scanner.AtEnd ? options : throw parser.Scanner.Expected("\"using\" or the end of the options");
    }

    public MatchOptionsSyntax ParseOptions()
    {
        var options = new MatchOptionsSyntax();
        Scanner.ExpectKeyword("using");
        do
        {
            options = ParseOption(options);
        }
        while (Scanner.TakeKeyword("using"));

        return options;
    }

    private MatchOptionsSyntax ParseOption(MatchOptionsSyntax options)
    {
        var isOn = !Scanner.TakeKeyword("no");
        var keyword = Scanner.Word;
        var position = Scanner.SkipWord();
        var group = keyword switch { "lowercase" or "uppercase" => "case", "stop" => "stop word", _ => keyword };
        if (!groups.Add(group) && keyword != "option")
            throw ErrorCode.FTST0019.Error($"the {group} option is given twice", position);

        return keyword switch
        {
            "wildcards" => options with { HasWildcards = isOn },
            "stemming" => options with { IsStemmed = isOn },
            "stop" => options with { StopWords = ParseStopWords(isOn) },
            "thesaurus" => options with { Thesauri = isOn ? ParseThesauri() : [] },
            _ when !isOn =>
                throw SyntaxErrors.Expected("\"wildcards\", \"stemming\", \"stop words\" or \"thesaurus\"", position),
            "case" => options with { Case = ParseSensitivity() ? FtCase.Sensitive : FtCase.Insensitive },
            "lowercase" => options with { Case = FtCase.Lowercase },
            "uppercase" => options with { Case = FtCase.Uppercase },
            "diacritics" => options with { IsDiacriticsSensitive = ParseSensitivity() },
            "language" => options with { Language = Grammar.Literals.ParseString() },
            "option" => options with { Extensions = [.. options.Extensions, ParseExtension()] },
            _ => throw SyntaxErrors.Expected("\"case\", \"stemming\" or another match option", position),
        };
    }

    private bool ParseSensitivity() => Scanner.ExpectEither("sensitive", "insensitive");

    private Name ParseExtension()
    {
        var name = Grammar.Names.ParseEQName("the name of an option");
        Grammar.Literals.ParseString();
        return name;
    }

    private List<StopWordsSyntax> ParseStopWords(bool isOn)
    {
        Scanner.ExpectKeyword("words");
        if (!isOn)
            return [];

        List<StopWordsSyntax> lists = [Scanner.TakeKeyword("default") ? new(false, null, null) : ParseList(false)];
        while (Scanner.Word is "union" or "except")
            lists.Add(ParseList(Scanner.ExpectEither("except", "union")));
        return lists;
    }

    private StopWordsSyntax ParseList(bool isExcepted)
    {
        if (Scanner.TakeKeyword("at"))
            return new(isExcepted, Grammar.Literals.ParseUri(), null);

        var start = Scanner.Expect("(");
        var words = ParseSeparated(",", () => Grammar.Literals.ParseString().Value);
        Scanner.Close(")", start);
        return new(isExcepted, null, words);
    }

    private List<ThesaurusSyntax> ParseThesauri()
    {
        var start = Scanner.Position;
        var isList = Scanner.Take("(");
        List<ThesaurusSyntax> thesauri = [Scanner.TakeKeyword("default") ? new(null) : ParseThesaurus()];
        while (isList && Scanner.Take(","))
            thesauri.Add(ParseThesaurus());
        if (isList)
            Scanner.Close(")", start);
        return thesauri;
    }

    private ThesaurusSyntax ParseThesaurus()
    {
        Scanner.ExpectKeyword("at");
        var uri = Grammar.Literals.ParseUri();
        var relationship = Scanner.TakeKeyword("relationship") ? Grammar.Literals.ParseString().Value : null;
        var levels = new FullTextParser(Grammar).TryParseRange(() => Grammar.Literals.ParseInteger("an integer"));
        if (levels is not null)
            Scanner.ExpectKeyword("levels");
        return new(uri, relationship, Level(levels?.Least) ?? 0, Level(levels?.Most) ?? long.MaxValue);
    }

    private static long? Level(ExpressionSyntax? end) => end is NumericLiteralSyntax literal
        ? long.TryParse(literal.Text, CultureInfo.InvariantCulture, out var level) ? level : long.MaxValue
        : null;
}

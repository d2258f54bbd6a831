using System.Text.RegularExpressions;
using Xylem.FullText;
using Xylem.Model;
using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>Resolves the match options of one module, and reads the lists that they name.</summary>
internal sealed partial class MatchOptionBinder(ModuleContext module)
{
    private const string DefaultLanguage = "en";

    private readonly FullTextSettings host = module.Settings.FullText ?? new();
    private readonly WordLists lists = new(module.Settings.Access);

    /// <summary>The options of the prolog, over those of the host.</summary>
    public MatchOptionsSyntax Defaults => field ??= module.Syntax.Prolog.OfType<FtOptionDeclarationSyntax>().Aggregate(
        Check(host.Options ?? new(), module.Prefixes), (outer, declaration) => declaration.Options.Over(outer));

    [GeneratedRegex(@"\A[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*\z")]
    private static partial Regex LanguageTag { get; }

    public void Check(FtOptionDeclarationSyntax declaration)
    {
        FullTextBinder.RequireFeature(module, declaration.Position);
        Check(declaration.Options, module.Prefixes);
    }

    /// <summary>Raises the static errors that options have even if no words come to use them.</summary>
    public MatchOptionsSyntax Check(MatchOptionsSyntax options, NamespaceScope prefixes)
    {
        foreach (var name in options.Extensions)
            prefixes.Resolve(name);
        if (options.Language is { } language)
            CheckLanguage(language.Value.Trim(), language.Position);

        foreach (var list in options.StopWords?.Where(list => list.Uri is not null) ?? [])
            Read(list.Uri!, lists.StopWords);
        foreach (var thesaurus in options.Thesauri?.Where(thesaurus => thesaurus.Uri is not null) ?? [])
            Read(thesaurus.Uri!, lists.Thesaurus);
        return options;
    }

    public FtOptions Bind(MatchOptionsSyntax options)
    {
        var language = options.Language?.Value.Trim().Split('-')[0].ToLowerInvariant() ?? DefaultLanguage;
        if (options.IsStemmed == true)
            Languages.Stemmer(module.Settings.LanguageRules, language);

        return new FtOptions(
            options.Case ?? FtCase.Insensitive,
            options.IsDiacriticsSensitive ?? false,
            options.HasWildcards ?? false,
            options.IsStemmed ?? false,
            language,
            Strings(BindStopWords(options, language)),
            [.. (options.Thesauri ?? []).Select(BindThesaurus)]);
    }

    private static void CheckLanguage(string tag, SourcePosition at)
    {
        if (!LanguageTag.IsMatch(tag))
            throw ErrorCode.XPTY0004.Error($"{Errors.Quote(tag)} is not a language tag", at);
        if (tag.Split('-')[0].Length is not (2 or 3))
            throw ErrorCode.FTST0009.Error($"{Errors.Quote(tag)} does not start with the ISO code of a language", at);
    }

    private static Sequence Strings(IEnumerable<string> strings) => Sequence.From(strings.Select(Item.String));

    private List<string> BindStopWords(MatchOptionsSyntax options, string language)
    {
        var comparer = options.Case == FtCase.Sensitive ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        List<string> words = [];
        foreach (var list in options.StopWords ?? [])
        {
            var listed = list.Words
                ?? (list.Uri is null ? DefaultStopWords(language) : Read(list.Uri, lists.StopWords));
            words = [.. list.IsExcepted ? words.Except(listed, comparer) : words.Union(listed, comparer)];
        }

        return words;
    }

    private IEnumerable<string> DefaultStopWords(string language) => host.DefaultStopWords is { } uri
        ? lists.StopWords(uri)
        : Languages.StopWords(module.Settings.LanguageRules, language);

    private FtThesaurus BindThesaurus(ThesaurusSyntax syntax)
    {
        var all = syntax.Uri is not null ? Read(syntax.Uri, lists.Thesaurus)
            : host.DefaultThesaurus is { } uri ? lists.Thesaurus(uri)
            : [];
        var terms = all
            .Where(known => syntax.Relationship?.Equals(known.Relationship, StringComparison.OrdinalIgnoreCase) ?? true)
            .SelectMany(known => new[] { known.Term, known.Synonym });
        return new FtThesaurus(Strings(terms), syntax.LeastLevel, syntax.MostLevel);
    }

    private T Read<T>(UriSyntax uri, Func<string, T> read)
    {
        try
        {
            return read(module.ResolveUri(uri));
        }
        catch (XylemException error) when (error.Locate(uri.Position))
        {
            throw;
        }
    }
}

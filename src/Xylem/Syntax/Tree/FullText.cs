namespace Xylem.Syntax;

/// <summary><c>input contains text selection without content ignored</c>.</summary>
internal sealed record ContainsTextSyntax(
    ExpressionSyntax Input, FtSelectionSyntax Selection, ExpressionSyntax? Ignored, SourcePosition Position)
    : ExpressionSyntax(Position)
{
    /// <summary>True where the binder asks for the score of the search in place of its truth.</summary>
    public bool IsScored { get; init; }
}

/// <summary>The value of <c>let score $s := operand</c>.</summary>
internal sealed record ScoreSyntax(ExpressionSyntax Operand, SourcePosition Position) : ExpressionSyntax(Position);

internal sealed record FtOptionDeclarationSyntax(MatchOptionsSyntax Options, SourcePosition Position)
    : DeclarationSyntax(Position);

internal enum FtAnyAll { Any, AnyWord, All, AllWords, Phrase }

internal enum FtConnective { Or, And, MildNot }

internal enum FtFilterKind { Ordered, Window, Distance, Same, Different, AtStart, AtEnd, EntireContent }

internal enum FtUnit { Words, Sentences, Paragraphs }

internal enum FtCase { Insensitive, Sensitive, Lowercase, Uppercase }

internal abstract record FtSelectionSyntax;

internal sealed record FtWordsSyntax(ExpressionSyntax Value, FtAnyAll Mode, FtRangeSyntax? Occurs) : FtSelectionSyntax;

internal sealed record FtJunctionSyntax(FtConnective Connective, IReadOnlyList<FtSelectionSyntax> Operands)
    : FtSelectionSyntax;

internal sealed record FtNotSyntax(FtSelectionSyntax Operand) : FtSelectionSyntax;

/// <summary>A positional filter. The size of a window is the upper end of its range.</summary>
internal sealed record FtFilterSyntax(FtFilterKind Kind, FtUnit Unit = FtUnit.Words, FtRangeSyntax? Range = null);

internal sealed record FtFilteredSyntax(FtSelectionSyntax Operand, IReadOnlyList<FtFilterSyntax> Filters)
    : FtSelectionSyntax;

internal sealed record FtWithOptionsSyntax(FtSelectionSyntax Operand, MatchOptionsSyntax Options) : FtSelectionSyntax;

internal sealed record FtWeightSyntax(FtSelectionSyntax Operand, ExpressionSyntax Weight) : FtSelectionSyntax;

internal sealed record FtExtensionSyntax(
    IReadOnlyList<PragmaSyntax> Pragmas, FtSelectionSyntax? Operand, SourcePosition Position) : FtSelectionSyntax;

/// <summary>A range, whose open ends are null. For <c>exactly</c> both ends are the same expression.</summary>
internal sealed record FtRangeSyntax(ExpressionSyntax? Least, ExpressionSyntax? Most);

/// <summary>A run of <c>using</c> clauses. An option that none of them sets is null.</summary>
internal sealed record MatchOptionsSyntax
{
    public FtCase? Case { get; init; }

    public bool? IsDiacriticsSensitive { get; init; }

    public bool? HasWildcards { get; init; }

    public bool? IsStemmed { get; init; }

    public StringLiteralSyntax? Language { get; init; }

    public IReadOnlyList<StopWordsSyntax>? StopWords { get; init; }

    public IReadOnlyList<ThesaurusSyntax>? Thesauri { get; init; }

    public IReadOnlyList<Name> Extensions { get; init; } = [];

    /// <summary>These options, and those of an outer scope that they leave unset.</summary>
    public MatchOptionsSyntax Over(MatchOptionsSyntax outer) => new()
    {
        Case = Case ?? outer.Case,
        IsDiacriticsSensitive = IsDiacriticsSensitive ?? outer.IsDiacriticsSensitive,
        HasWildcards = HasWildcards ?? outer.HasWildcards,
        IsStemmed = IsStemmed ?? outer.IsStemmed,
        Language = Language ?? outer.Language,
        StopWords = StopWords ?? outer.StopWords,
        Thesauri = Thesauri ?? outer.Thesauri,
    };
}

/// <summary>A list to add or take away. With neither a URI nor words it is the default list.</summary>
internal sealed record StopWordsSyntax(bool IsExcepted, UriSyntax? Uri, IReadOnlyList<string>? Words);

/// <summary>A thesaurus, which without a URI is the default one.</summary>
internal sealed record ThesaurusSyntax(
    UriSyntax? Uri, string? Relationship = null, long LeastLevel = 0, long MostLevel = long.MaxValue);

using Xylem.Syntax;

namespace Xylem.Binding;

/// <summary>The full-text part of the host's static context.</summary>
/// <param name="Options">The match options that hold where neither a prolog nor a selection sets them.</param>
/// <param name="DefaultStopWords">The absolute URI of the default stop word list; null for the language's.</param>
/// <param name="DefaultThesaurus">The absolute URI of the default thesaurus; null for an empty one.</param>
internal sealed record FullTextSettings(
    MatchOptionsSyntax? Options = null, string? DefaultStopWords = null, string? DefaultThesaurus = null);

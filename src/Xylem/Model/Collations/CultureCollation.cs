using System.Globalization;

namespace Xylem.Model;

/// <summary>A collation by the rules of a culture, which on most systems are those of ICU.</summary>
internal sealed class CultureCollation(string uri, CompareInfo rules, CompareOptions options) : Collation
{
    public override string Uri => uri;

    /// <summary>True if a run of digits counts as one number, and so cannot be split into collation units.</summary>
    public bool IsNumeric { get; init; } = options.HasFlag(CompareOptions.NumericOrdering);

    public override int Compare(string? x, string? y) => rules.Compare(x, y, options);

    public override bool Equals(string? x, string? y) => Compare(x, y) == 0;

    public override int GetHashCode(string obj) => rules.GetHashCode(obj, options);

    public override byte[] KeyOf(string text) => options switch
    {
        CompareOptions.Ordinal => Codepoint.KeyOf(text),
        CompareOptions.OrdinalIgnoreCase => Codepoint.KeyOf(text.ToUpperInvariant()),
        _ => rules.GetSortKey(text, options).KeyData,
    };

    public override int IndexOf(string text, string part, out int length)
    {
        length = 0;
        return IsNumeric ? throw NoCollationUnits()
            : IsIgnorable(part) ? 0
            : rules.IndexOf(text, part, options, out length);
    }

    // IsPrefix and IsSuffix of CompareInfo overlook the keywords of a language tag, which searching respects.
    public override bool StartsWith(string text, string prefix) =>
        IndexOf(text, prefix, out _) is >= 0 and var start && IsIgnorable(text.AsSpan(0, start));

    public override bool EndsWith(string text, string suffix) => IsNumeric
        ? throw NoCollationUnits()
        : IsIgnorable(suffix)
            || (rules.LastIndexOf(text, suffix, options, out var length) is >= 0 and var start
                && IsIgnorable(text.AsSpan(start + length)));

    private bool IsIgnorable(ReadOnlySpan<char> text) => rules.Compare(text, "", options) == 0;
}

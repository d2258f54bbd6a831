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

    public override int IndexOf(string text, string part, out int length) =>
        IsNumeric ? throw NoCollationUnits() : rules.IndexOf(text, part, options, out length);

    public override bool StartsWith(string text, string prefix) =>
        IsNumeric ? throw NoCollationUnits() : rules.IsPrefix(text, prefix, options);

    public override bool EndsWith(string text, string suffix) =>
        IsNumeric ? throw NoCollationUnits() : rules.IsSuffix(text, suffix, options);
}

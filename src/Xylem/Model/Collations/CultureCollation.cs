using System.Globalization;

namespace Xylem.Model;

/// <summary>A collation by the rules of a culture, which on most systems are those of ICU.</summary>
internal sealed class CultureCollation(string uri, CompareInfo rules, CompareOptions options) : Collation
{
    public override string Uri => uri;

    /// <summary>True if a run of digits counts as one number, and so cannot be split into collation units.</summary>
    public bool IsNumeric { get; init; } = options.HasFlag(CompareOptions.NumericOrdering);

    /// <summary>True if scripts are reordered, which ICU's short cut for comparing Latin text can overlook.</summary>
    public bool ComparesKeys { get; init; }

    public override int Compare(string? x, string? y) =>
        ComparesKeys ? KeyOf(x ?? "").SequenceCompareTo(KeyOf(y ?? "")) : rules.Compare(x, y, options);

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
        if (HasNoUnits(part))
            return 0;

        // ICU searches without regard to the case level, so what it finds is only a candidate.
        for (var start = 0; start < text.Length; start++)
        {
            var offset = rules.IndexOf(text.AsSpan(start), part, options, out length);
            if (offset < 0)
                break;
            start += offset;
            if (AreEqual(text.AsSpan(start, length), part))
                return start;
        }

        return -1;
    }

    // IsPrefix and IsSuffix of CompareInfo overlook the keywords of a language tag, which searching respects.
    public override bool StartsWith(string text, string prefix) =>
        IndexOf(text, prefix, out _) is >= 0 and var start && AreEqual(text.AsSpan(0, start), "");

    public override bool EndsWith(string text, string suffix) =>
        HasNoUnits(suffix)
        || (rules.LastIndexOf(text, suffix, options) is >= 0 and var start && AreEqual(text.AsSpan(start), suffix));

    private bool HasNoUnits(string text) => IsNumeric ? throw NoCollationUnits() : AreEqual(text, "");

    private bool AreEqual(ReadOnlySpan<char> left, string right) => rules.Compare(left, right, options) == 0;
}

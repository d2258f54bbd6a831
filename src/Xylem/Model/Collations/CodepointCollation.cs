using System.Text;

namespace Xylem.Model;

/// <summary>The Unicode codepoint collation.</summary>
internal sealed class CodepointCollation : Collation
{
    public static readonly CodepointCollation Instance = new();

    private CodepointCollation()
    {
    }

    public override string Uri => CodepointUri;

    /// <summary>Gives a UTF-16 unit its place in code point order, where surrogates follow all other units.</summary>
    public static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : unit;

    public override int Compare(string? x, string? y)
    {
        ReadOnlySpan<char> left = x, right = y;
        var common = left.CommonPrefixLength(right);
        return common < left.Length && common < right.Length
            ? Rank(left[common]) - Rank(right[common])
            : left.Length - right.Length;
    }

    public override bool Equals(string? x, string? y) => x == y;

    public override int GetHashCode(string obj) => obj.GetHashCode();

    // UTF-8 sorts in code point order.
    public override byte[] KeyOf(string text) => Encoding.UTF8.GetBytes(text);

    public override int IndexOf(string text, string part, out int length)
    {
        length = part.Length;
        return text.AsSpan().IndexOf(part);
    }

    public override bool StartsWith(string text, string prefix) => text.AsSpan().StartsWith(prefix);

    public override bool EndsWith(string text, string suffix) => text.AsSpan().EndsWith(suffix);
}

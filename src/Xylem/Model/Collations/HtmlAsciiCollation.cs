namespace Xylem.Model;

/// <summary>The HTML ASCII case-insensitive collation: code points, with A to Z taken as a to z.</summary>
internal sealed class HtmlAsciiCollation : Collation
{
    public static readonly HtmlAsciiCollation Instance = new();

    private HtmlAsciiCollation()
    {
    }

    public override string Uri => HtmlAsciiUri;

    public override int Compare(string? x, string? y) => CompareFolded(x, y);

    public override bool Equals(string? x, string? y) => x?.Length == y?.Length && CompareFolded(x, y) == 0;

    public override int GetHashCode(string obj) => Fold(obj).GetHashCode();

    public override byte[] KeyOf(string text) => Codepoint.KeyOf(Fold(text));

    public override int IndexOf(string text, string part, out int length) =>
        Codepoint.IndexOf(Fold(text), Fold(part), out length);

    public override bool StartsWith(string text, string prefix) =>
        text.Length >= prefix.Length && CompareFolded(text.AsSpan(0, prefix.Length), prefix) == 0;

    public override bool EndsWith(string text, string suffix) =>
        text.Length >= suffix.Length && CompareFolded(text.AsSpan(text.Length - suffix.Length), suffix) == 0;

    private static int CompareFolded(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        for (var i = 0; i < left.Length && i < right.Length; i++)
        {
            var difference = CodepointCollation.Rank(Fold(left[i])) - CodepointCollation.Rank(Fold(right[i]));
            if (difference != 0)
                return difference;
        }

        return left.Length - right.Length;
    }

    private static char Fold(char c) => char.IsAsciiLetterUpper(c) ? (char)(c | 0x20) : c;

    private static string Fold(string text) => !text.AsSpan().ContainsAnyInRange('A', 'Z')
        ? text
        : string.Create(text.Length, text, static (folded, source) =>
        {
            for (var i = 0; i < folded.Length; i++)
                folded[i] = Fold(source[i]);
        });
}

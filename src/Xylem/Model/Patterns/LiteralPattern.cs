namespace Xylem.Model;

/// <summary>A pattern that matches one fixed string, as most separators do, and so needs only a search.</summary>
internal sealed class LiteralPattern(string source, PatternFlags flags, PatternTree tree, string text)
    : Pattern(source, flags, tree)
{
    /// <summary>The only string that a node matches, or null if it is empty or is not that simple.</summary>
    public static string? TextOf(PatternNode root)
    {
        var text = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        foreach (var piece in root is Branch branch ? branch.Pieces : [root])
        {
            if (piece is not LiteralCharacter literal)
                return null;
            text.AppendCodePoint(literal.CodePoint);
        }

        return root.MatchesEmpty ? null : text.Finish();
    }

    public override bool IsMatch(string input, CancellationToken cancellation = default) =>
        input.Contains(text, StringComparison.Ordinal);

    public override string Replace(string input, string replacement, CancellationToken cancellation = default)
    {
        var parsed = ParseReplacement(replacement);
        return parsed.FixedText is { } fixedText
            ? input.Replace(text, fixedText, StringComparison.Ordinal)
            : parsed.Apply(input, FindAll(input, cancellation));
    }

    public override Sequence Split(string input, CancellationToken cancellation = default)
    {
        var count = input.AsSpan().Count(text);
        if (count == 0)
            return Item.String(input);

        var tokens = new Item[count + 1];
        var start = 0;
        for (var i = 0; i < count; i++)
        {
            var end = IndexIn(input, start);
            tokens[i] = Item.String(CodePoints.Slice(input, start, end));
            start = end + text.Length;
        }

        tokens[count] = Item.String(CodePoints.Slice(input, start, input.Length));
        return Sequence.Of(tokens);
    }

    public override List<CapturedRange[]> FindAll(string input, CancellationToken cancellation = default)
    {
        var matches = new List<CapturedRange[]>();
        for (var start = IndexIn(input, 0); start >= 0; start = IndexIn(input, start + text.Length))
            matches.Add([new(start, start + text.Length)]);
        return matches;
    }

    private int IndexIn(string input, int start) => input.IndexOf(text, start, StringComparison.Ordinal);
}

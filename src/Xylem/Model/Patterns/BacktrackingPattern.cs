namespace Xylem.Model;

/// <summary>
/// A pattern that .NET cannot be trusted with. Its loops go wrong when a turn can be empty: <c>(?:1+|){2}</c> does
/// not match "1", and <c>(?:()*?){2,}a</c> never ends. Its back-references have other case variants than XPath's,
/// and still see what an optional group captured in an earlier turn of a loop.
/// </summary>
internal sealed class BacktrackingPattern(string source, PatternFlags flags, PatternTree tree)
    : Pattern(source, flags, tree)
{
    private readonly PatternTree tree = tree;

    public static bool IsNeededFor(PatternTree tree, PatternFlags flags) => tree.RepeatsEmpty
        || (tree.HasBackReferences && (tree.HasOptionalGroups || (flags & PatternFlags.IgnoreCase) != 0));

    public override bool IsMatch(string input, CancellationToken cancellation = default) =>
        CreateMatcher(input, cancellation).Find(0) is not null;

    public override string Replace(string input, string replacement, CancellationToken cancellation = default) =>
        ParseReplacement(replacement).Apply(input, FindAll(input, cancellation));

    public override Sequence Split(string input, CancellationToken cancellation = default)
    {
        var tokens = new SequenceBuilder();
        var start = 0;
        foreach (var match in FindAll(input, cancellation))
        {
            tokens.Add(Item.String(CodePoints.Slice(input, start, match[0].Start)));
            start = match[0].End;
        }

        tokens.Add(Item.String(CodePoints.Slice(input, start, input.Length)));
        return tokens.Build();
    }

    public override List<CapturedRange[]> FindAll(string input, CancellationToken cancellation = default)
    {
        var matcher = CreateMatcher(input, cancellation);
        var matches = new List<CapturedRange[]>();
        for (var start = 0; matcher.Find(start) is { } match; start = Math.Max(match[0].End, match[0].Start + 1))
            matches.Add(match);
        return matches;
    }

    private Backtracker CreateMatcher(string input, CancellationToken cancellation) =>
        new(tree, input, (Flags & PatternFlags.IgnoreCase) != 0, cancellation);
}

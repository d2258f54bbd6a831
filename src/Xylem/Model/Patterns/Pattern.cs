namespace Xylem.Model;

/// <summary>What a group matched, between two UTF-16 indexes.</summary>
internal readonly record struct CapturedRange(int Start, int End)
{
    public static CapturedRange Unmatched => new(-1, -1);

    public bool IsMatched => Start >= 0;
}

/// <summary>A regular expression that is ready to match. Any number of threads may use it.</summary>
internal abstract class Pattern(string source, PatternFlags flags, PatternTree tree)
{
    private Replacement? lastReplacement;

    public string Source { get; } = source;

    public PatternFlags Flags { get; } = flags;

    public bool MatchesEmpty { get; } = tree.Root.MatchesEmpty;

    /// <summary>For each group by number, the group that encloses it. The whole match is group 0.</summary>
    public IReadOnlyList<int> ParentGroups { get; } = tree.ParentGroups;

    /// <summary>The pattern for the arguments of a function, or FORX0001 or FORX0002.</summary>
    public static Pattern Get(string source, string flags) => PatternCache.Get(source, ParseFlags(flags));

    /// <summary>The pattern for a facet of XML Schema, which matches only whole strings; or FORX0002.</summary>
    public static Pattern ForFacet(string source) => PatternCache.Get(source, PatternFlags.Facet);

    public static Pattern Create(string source, PatternFlags flags)
    {
        var tree = PatternParser.Parse(source, flags);
        if (LiteralPattern.TextOf(tree.Root) is { } text)
            return new LiteralPattern(source, flags, tree, text);
        return BacktrackingPattern.IsNeededFor(tree, flags)
            ? new BacktrackingPattern(source, flags, tree)
            : new RegexPattern(source, flags, tree);
    }

    public abstract bool IsMatch(string input, CancellationToken cancellation = default);

    /// <summary>Replaces every match, by the rules of fn:replace for the replacement; or FORX0004.</summary>
    public abstract string Replace(string input, string replacement, CancellationToken cancellation = default);

    /// <summary>The strings before, between and after the matches.</summary>
    public abstract Sequence Split(string input, CancellationToken cancellation = default);

    /// <summary>The matches in order, each as what its groups captured, by number.</summary>
    public abstract List<CapturedRange[]> FindAll(string input, CancellationToken cancellation = default);

    /// <summary>Parses a replacement, unless it is the one that was used last.</summary>
    protected Replacement ParseReplacement(string source) =>
        lastReplacement is { } last && last.Source == source ? last : lastReplacement = new Replacement(source, this);

    private static PatternFlags ParseFlags(string letters)
    {
        var flags = PatternFlags.None;
        foreach (var letter in letters)
        {
            flags |= letter switch
            {
                's' => PatternFlags.DotAll,
                'm' => PatternFlags.Multiline,
                'i' => PatternFlags.IgnoreCase,
                'x' => PatternFlags.IgnoreWhitespace,
                'q' => PatternFlags.Literal,
                _ => throw ErrorCode.FORX0001.Error(
                    $"the flags of a regular expression are s, m, i, x and q, and not {Errors.Quote(letters)}"),
            };
        }

        return flags;
    }
}

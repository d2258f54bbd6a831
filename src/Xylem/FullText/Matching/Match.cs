namespace Xylem.FullText;

/// <summary>A run of tokens, from first to last, and the place in the query of the words that match it.</summary>
internal readonly record struct StringMatch(int Start, int End, int QueryPosition, bool IsContiguous = true);

/// <summary>
/// What a negation forbids: that more than <c>Allowed</c> of the groups stay whole. The specification multiplies this
/// out into a match for each way of picking from the groups, of which there are exponentially many.
/// </summary>
internal sealed record Exclusion(StringMatch[][] Groups, long Allowed = 0)
{
    public bool IsViolated => Groups.Length > Allowed;
}

/// <summary>One way in which a selection may hold. It does hold once filters have lifted all its exclusions.</summary>
internal sealed record Match(StringMatch[] Includes, Exclusion[] Exclusions)
{
    public static readonly Match Empty = new([], []);

    public int Start => Includes.Min(include => include.Start);

    public int End => Includes.Max(include => include.End);

    public Match And(Match other) => new([.. Includes, .. other.Includes], [.. Exclusions, .. other.Exclusions]);

    /// <summary>Keeps of what is excluded only the part that a filter cares about.</summary>
    public Match Excluding(Predicate<StringMatch> isKept) => Exclusions.Length == 0 ? this : this with
    {
        Exclusions =
        [
            .. Exclusions
                .Select(old => old with { Groups = Array.FindAll(old.Groups, all => Array.TrueForAll(all, isKept)) })
                .Where(exclusion => exclusion.IsViolated),
        ],
    };

    /// <summary>Makes the includes one, as a window or a distance does for the filters around it.</summary>
    public Match Joined() => Includes.Length < 2 ? this : this with
    {
        Includes = [new(Start, End, Includes[0].QueryPosition, IsContiguous())],
    };

    public bool Covers(int position) => Array.Exists(Includes, run => run.Start <= position && position <= run.End);

    /// <summary>Whether the includes that have no gaps leave none between two positions.</summary>
    public bool CoversAll(int first, int last)
    {
        foreach (var include in Includes.Where(run => run.IsContiguous).OrderBy(run => run.Start))
            first = include.Start <= first ? Math.Max(first, include.End + 1) : first;
        return first > last;
    }

    private bool IsContiguous() => Array.TrueForAll(Includes, run => run.IsContiguous) && CoversAll(Start, End);
}

/// <summary>A range of integers. Its open ends are beyond any text, yet small enough to add up.</summary>
internal readonly record struct Bounds(long Least, long Most)
{
    public const long Endless = int.MaxValue;

    public bool Contains(long value) => Least <= value && value <= Most;
}

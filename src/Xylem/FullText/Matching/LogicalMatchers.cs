namespace Xylem.FullText;

internal sealed class OrMatcher(Matcher[] operands) : Matcher
{
    public override bool Negates { get; } = operands.Any(operand => operand.Negates);

    public override IEnumerable<Match> Matches(SearchText text, Limits limits) =>
        operands.SelectMany(operand => operand.Matches(text, limits));

    public override bool Test(SearchText text)
    {
        foreach (var operand in operands)
        {
            if (operand.Test(text))
                return true;
        }

        return false;
    }

    public override double Score(SearchText text) =>
        1 - operands.Where(operand => operand.Test(text)).Aggregate(1.0, (rest, next) => rest * (1 - next.Score(text)));

    public override long Width(long gap) => operands.Select(operand => operand.Width(gap)).DefaultIfEmpty().Max();

    public override IEnumerable<StringMatch>? Runs(SearchText text) => RunsOf(operands, text);
}

internal sealed class AndMatcher(Matcher[] operands) : Matcher
{
    public override bool Negates { get; } = operands.Any(operand => operand.Negates);

    private PerText<bool> AllMayMatch => field ??= new(text => operands.All(operand => operand.MayMatch(text)));

    public override IEnumerable<Match> Matches(SearchText text, Limits limits) => MayMatch(text)
        ? Product(operands.Length, (i, soFar) => operands[i].Matches(text, limits.After(soFar, text)), text)
        : [];

    public override bool MayMatch(SearchText text) => AllMayMatch.Of(text);

    public override bool Test(SearchText text)
    {
        foreach (var operand in operands)
        {
            if (!operand.Test(text))
                return false;
        }

        return true;
    }

    public override double Score(SearchText text) => operands.Average(operand => operand.Score(text));

    public override long Width(long gap) => Math.Min(operands.Sum(operand => operand.Width(gap)), Bounds.Endless);

    public override IEnumerable<StringMatch>? Runs(SearchText text) => RunsOf(operands, text);
}

internal sealed class NotMatcher(Matcher operand) : Matcher
{
    private const double ScoreOfAbsence = 0.5;

    public override bool Negates => true;

    private PerText<(Match Excluded, Match[] Undecided)> Inner => field ??= new(Split);

    public override IEnumerable<Match> Matches(SearchText text, Limits limits)
    {
        var (excluded, undecided) = Inner.Of(text);
        return Product(undecided.Length, (i, _) => Denials(undecided[i], text), text).Select(excluded.And);
    }

    public override bool Test(SearchText text) => !operand.Test(text);

    public override double Score(SearchText text) => ScoreOfAbsence;

    public override long Width(long gap) => operand.Negates ? Bounds.Endless : 0;

    public override IEnumerable<StringMatch>? Runs(SearchText text) => operand.Negates ? null : [];

    /// <summary>A match fails if something that it excludes is there, or something that it includes is not.</summary>
    private static IEnumerable<Match> Denials(Match match, SearchText text)
    {
        var present = match.Exclusions.SelectMany(exclusion => TimesMatcher.Combinations(
            [.. exclusion.Groups.Select(group => new Match(group, []))], exclusion.Allowed + 1, Limits.None, text));
        return match.Includes.Length == 0 ? present : present.Append(new Match([], [new([match.Includes])]));
    }

    private (Match, Match[]) Split(SearchText text)
    {
        var matches = operand.Matches(text, Limits.None).ToLookup(match => match.Exclusions.Length == 0);
        StringMatch[][] groups = [.. matches[true].Select(match => match.Includes)];

        // A match with nothing in it cannot be denied, and leaves the negation no match.
        return groups.Any(group => group.Length == 0)
            ? (Match.Empty, [Match.Empty])
            : (new Match([], groups.Length == 0 ? [] : [new(groups)]), [.. matches[false]]);
    }
}

/// <summary><c>not in</c>: the matches of one operand that no single match of the other covers.</summary>
internal sealed class MildNotMatcher(Matcher kept, Matcher covering) : Matcher
{
    public override bool Negates => false;

    private PerText<bool> HasExclusions => field ??= new(text => Excludes(kept, text) || Excludes(covering, text));

    private PerText<ILookup<int, Match>> Covers => field ??= new(text => covering.Matches(text, Limits.None)
        .SelectMany(match => Positions(match).Select(position => (position, match)))
        .ToLookup(pair => pair.position, pair => pair.match));

    public override IEnumerable<Match> Matches(SearchText text, Limits limits) => HasExclusions.Of(text)
        ? throw ErrorCode.FTDY0017.Error("an operand of \"not in\" cannot exclude words, as \"ftnot\" does")
        : kept.Matches(text, limits with { WantsFewest = false }).Where(match => !IsCovered(match, text));

    public override bool Test(SearchText text) => Matches(text, Limits.None).Any();

    public override double Score(SearchText text) => kept.Score(text);

    public override long Width(long gap) => kept.Width(gap);

    public override IEnumerable<StringMatch>? Runs(SearchText text) => kept.Runs(text);

    private static bool Excludes(Matcher operand, SearchText text) => operand.Negates
        && operand.Matches(text, Limits.None with { WantsFewest = true }).Any(match => match.Exclusions.Length > 0);

    private static IEnumerable<int> Positions(Match match) =>
        match.Includes.SelectMany(run => Enumerable.Range(run.Start, run.End - run.Start + 1));

    private bool IsCovered(Match match, SearchText text) => match.Includes.Length == 0
        ? Covers.Of(text).Count > 0
        : Covers.Of(text)[match.Start].Any(cover => Positions(match).All(cover.Covers));
}

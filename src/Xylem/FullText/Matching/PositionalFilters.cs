using Xylem.Syntax;

namespace Xylem.FullText;

/// <summary>Keeps the matches whose includes pass a test, and of their exclusions those that matter to it.</summary>
internal abstract class PositionalFilter(Matcher operand) : Matcher
{
    public override bool Negates { get; } = operand.Negates;

    protected Matcher Operand { get; } = operand;

    public override bool Test(SearchText text) => MayMatch(text)
        && Matches(text, Limits.None with { WantsFewest = true }).Any(match => match.Exclusions.Length == 0);

    public override bool MayMatch(SearchText text) => Operand.MayMatch(text);

    // An operand with a negation may fail for the whole text, and yet hold within the filter.
    public override double Score(SearchText text) => Operand.Test(text) ? Operand.Score(text) : 0.25;

    public override long Width(long gap) => Operand.Width(gap);

    public override IEnumerable<StringMatch>? Runs(SearchText text) => Operand.Runs(text);

    /// <summary>For a filter under which each further include lifts more of the exclusions.</summary>
    protected Limits Loosened(Limits limits) => limits with { WantsFewest = limits.WantsFewest && !Negates };
}

internal sealed class OrderFilter(Matcher operand) : PositionalFilter(operand)
{
    public override IEnumerable<Match> Matches(SearchText text, Limits limits) =>
        from match in Operand.Matches(text, Loosened(limits) with { IsOrdered = true })
        where match.Includes.All(run => IsInOrder(run, match))
        select match.Excluding(run => IsInOrder(run, match));

    private static bool IsInOrder(StringMatch run, Match match) => match.Includes.All(
        other => run.Start.CompareTo(other.Start) * run.QueryPosition.CompareTo(other.QueryPosition) >= 0);
}

internal sealed class SameScopeFilter(Matcher operand, FtUnit unit) : PositionalFilter(operand)
{
    public override IEnumerable<Match> Matches(SearchText text, Limits limits) =>
        from match in Operand.Matches(text, Loosened(limits).Within(1, unit))
        where match.Includes.Length == 0 || AreTogether(match.Start, match.End, text)
        select match.Excluding(run => AreTogether(run.Start, run.End, text)
            && (match.Includes.Length == 0 || AreTogether(run.Start, match.Includes[0].Start, text)));

    private bool AreTogether(int first, int second, SearchText text) =>
        text.UnitOf(first, unit) == text.UnitOf(second, unit);
}

internal sealed class DifferentScopeFilter(Matcher operand, FtUnit unit) : PositionalFilter(operand)
{
    public override IEnumerable<Match> Matches(SearchText text, Limits limits) =>
        from match in Operand.Matches(text, limits with { WantsFewest = false })
        let runs = match.Includes
        where runs.Length > 1 && runs.Index().All(run => runs.Take(run.Index).All(to => AreApart(run.Item, to, text)))
        select match.Excluding(run => runs.All(other => AreApart(run, other, text)));

    private bool AreApart(StringMatch first, StringMatch second, SearchText text) =>
        text.UnitOf(Math.Min(first.Start, second.Start), unit) != text.UnitOf(Math.Max(first.End, second.End), unit);
}

/// <summary><c>at start</c>, <c>at end</c> and <c>entire content</c>.</summary>
internal sealed class ContentFilter(Matcher operand, FtFilterKind kind) : PositionalFilter(operand)
{
    public override IEnumerable<Match> Matches(SearchText text, Limits limits)
    {
        if (!MayCover(text))
            return [];

        var wantsFewest = limits.WantsFewest && kind != FtFilterKind.EntireContent;
        return Operand.Matches(text, limits with { WantsFewest = wantsFewest }).Where(match => IsAnchored(match, text));
    }

    // If all the occurrences together do not reach, no choice of them need be tried.
    private bool MayCover(SearchText text) => Runs(text) is not { } runs || IsAnchored(new Match([.. runs], []), text);

    private bool IsAnchored(Match match, SearchText text) => kind switch
    {
        FtFilterKind.AtStart => match.Covers(0),
        FtFilterKind.AtEnd => match.Covers(text.Count - 1),
        _ => match.CoversAll(0, text.Count - 1),
    };
}

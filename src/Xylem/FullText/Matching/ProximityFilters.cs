using Xylem.Syntax;

namespace Xylem.FullText;

/// <summary>A filter that joins the includes, so that those around it see neither their order nor their gaps.</summary>
internal abstract class ProximityFilter(Matcher operand) : PositionalFilter(operand)
{
    public override long Width(long gap) => Bounds.Endless;

    public override IEnumerable<StringMatch>? Runs(SearchText text) => null;
}

internal sealed class WindowFilter(Matcher operand, FtUnit unit, long size) : ProximityFilter(operand)
{
    public override IEnumerable<Match> Matches(SearchText text, Limits limits) =>
        from match in Operand.Matches(text, limits.Within(size, unit) with { IsOrdered = false })
        where match.Includes.Length > 0
        from start in Starts(match, text)
        select match.Joined().Excluding(
            run => text.UnitOf(run.Start, unit) >= start && text.UnitOf(run.End, unit) < start + size);

    public override long Width(long gap) => unit == FtUnit.Words ? Math.Max(size, 0) + gap : Bounds.Endless;

    /// <summary>The places of the window worth a try: the first, and each that just leaves an exclude behind.</summary>
    private IEnumerable<long> Starts(Match match, SearchText text)
    {
        var places = new Bounds(text.UnitOf(match.End, unit) - size + 1, text.UnitOf(match.Start, unit));
        var excludes = match.Exclusions.SelectMany(exclusion => exclusion.Groups).SelectMany(group => group);
        return excludes.Select(run => text.UnitOf(run.Start, unit) + 1L)
            .Prepend(places.Least)
            .Where(places.Contains)
            .Distinct();
    }
}

internal sealed class DistanceFilter(Matcher operand, FtUnit unit, Bounds distance) : ProximityFilter(operand)
{
    private readonly long width = operand.Width(Math.Max(distance.Most, 0));

    public override IEnumerable<Match> Matches(SearchText text, Limits limits) =>
        from cluster in Clusters(text, limits.Within(width, unit) with
        {
            IsOrdered = false,
            WantsFewest = limits.WantsFewest && distance.Most >= Bounds.Endless,
        })
        from match in Operand.Matches(text, cluster)
        where IsSpaced(match, text)
        select match.Excluding(run => match.Includes.Any(include => AreSpaced(include, run, text))).Joined();

    public override long Width(long gap) => unit == FtUnit.Words ? width + gap : Bounds.Endless;

    /// <summary>
    /// Under <c>occurs</c> a match has any number of includes, and so no greatest width. It still cannot cross a gap
    /// between occurrences that is greater than the distance.
    /// </summary>
    private IEnumerable<Limits> Clusters(SearchText text, Limits limits)
    {
        var runs = width >= Bounds.Endless && distance.Most < Bounds.Endless ? Operand.Runs(text) : null;
        var (from, end) = (limits.From, -1);
        foreach (var run in runs?.OrderBy(run => run.Start).ToArray() ?? [])
        {
            if (end >= 0 && run.Start > end && Between(end, run.Start, text) > distance.Most)
            {
                yield return limits with { From = from, To = Math.Min(end, limits.To) };
                from = Math.Max(run.Start, limits.From);
            }

            end = Math.Max(end, run.End);
        }

        yield return limits with { From = from };
    }

    private bool IsSpaced(Match match, SearchText text)
    {
        var sorted = match.Includes.OrderBy(run => (run.Start, run.End)).ToArray();
        return sorted.Zip(sorted.Skip(1)).All(pair => AreSpaced(pair.First, pair.Second, text));
    }

    private bool AreSpaced(StringMatch one, StringMatch other, SearchText text) => distance.Contains(
        (one.Start, one.End).CompareTo((other.Start, other.End)) <= 0
            ? Between(one.End, other.Start, text)
            : Between(other.End, one.Start, text));

    private int Between(int end, int start, SearchText text) => text.UnitOf(start, unit) - text.UnitOf(end, unit) - 1;
}

namespace Xylem.FullText;

/// <summary><c>occurs ... times</c>, whose matches are the combinations of those of some words.</summary>
internal sealed class TimesMatcher(Matcher words, Bounds times) : Matcher
{
    private const double ScoreOfAbsence = 0.5;

    private readonly long least = Math.Max(times.Least, 0);

    public override bool Negates => times.Most < Bounds.Endless;

    private PerText<Match> Surplus => field ??= new(text =>
        new Exclusion([.. words.Matches(text, Limits.None).Select(match => match.Includes)], times.Most) is
        { IsViolated: true } exclusion
            ? new Match([], [exclusion])
            : Match.Empty);

    /// <summary>Each choice of some of the matches that stays within the limits. They are sorted by start.</summary>
    public static IEnumerable<Match> Combinations(Match[] matches, long size, Limits limits, SearchText text)
    {
        if (size > matches.Length)
            return [];

        var chosen = new int[size];
        return Product((int)size, Choices, text);

        IEnumerable<Match> Choices(int depth, Match soFar)
        {
            var last = limits.Around(soFar, text).To;
            var first = depth == 0 ? 0 : chosen[depth - 1] + 1;

            // Enough must be left within reach for the choices that are still to come.
            var rest = (int)size - depth - 1;
            for (var i = first; i + rest < matches.Length && matches[i + rest].Start <= last; i++)
            {
                chosen[depth] = i;
                yield return matches[i];
            }
        }
    }

    public override IEnumerable<Match> Matches(SearchText text, Limits limits)
    {
        if (least > times.Most)
            yield break;

        Match[] all = [.. words.Matches(text, limits with { IsOrdered = false }).OrderBy(match => match.Start)];
        var surplus = Negates ? Surplus.Of(text) : Match.Empty;
        var largest = limits.WantsFewest ? Math.Max(least, 1) : all.Length;
        for (var (size, found) = (least, true); size <= largest && found; size++)
        {
            found = false;
            foreach (var combination in Combinations(all, size, limits, text))
            {
                found = true;
                yield return combination.And(surplus);
            }
        }
    }

    public override bool Test(SearchText text)
    {
        var enough = Negates ? times.Most + 1 : least;
        return times.Contains(words.Matches(text, Limits.None).Take((int)Math.Max(enough, 0)).Count());
    }

    public override double Score(SearchText text) => words.Test(text) ? words.Score(text) : ScoreOfAbsence;

    public override IEnumerable<StringMatch>? Runs(SearchText text) => words.Runs(text);
}

namespace Xylem.FullText;

/// <summary>A selection with all its operands known. One thread uses it.</summary>
internal abstract class Matcher
{
    /// <summary>Whether a match can have exclusions.</summary>
    public abstract bool Negates { get; }

    /// <summary>The matches, one at a time.</summary>
    public abstract IEnumerable<Match> Matches(SearchText text, Limits limits);

    /// <summary>Whether there is a match that excludes nothing. Most matchers can tell without making one.</summary>
    public abstract bool Test(SearchText text);

    /// <summary>From 0 to 1, for a text that passes the test.</summary>
    public abstract double Score(SearchText text);

    /// <summary>False if there is plainly no match at all, with or without exclusions.</summary>
    public virtual bool MayMatch(SearchText text) => Negates || Test(text);

    /// <summary>The most tokens that the includes of a match can spread over, with a given gap after each.</summary>
    public virtual long Width(long gap) => Bounds.Endless;

    /// <summary>Every run that an include can be, or null if those are not simply occurrences of phrases.</summary>
    public virtual IEnumerable<StringMatch>? Runs(SearchText text) => null;

    protected static IEnumerable<StringMatch>? RunsOf(Matcher[] operands, SearchText text) =>
        Array.ConvertAll(operands, operand => operand.Runs(text)) is var all && all.Contains(null)
            ? null
            : all.SelectMany(runs => runs!);

    /// <summary>
    /// Extends a match step by step in every way, depth first and without recursion. A step is given the number of
    /// those before it and the match so far.
    /// </summary>
    protected static IEnumerable<Match> Product(int count, Func<int, Match, IEnumerable<Match>> step, SearchText text)
    {
        Stack<(Match SoFar, IEnumerator<Match> Choices)> open = [];
        for (Match? match = Match.Empty; match is not null;)
        {
            if (open.Count == count)
                yield return match;
            else
                open.Push((match, step(open.Count, match).GetEnumerator()));

            while (open.TryPeek(out var top) && !top.Choices.MoveNext())
                open.Pop().Choices.Dispose();
            text.ThrowIfCancelled();
            match = open.TryPeek(out var next) ? next.SoFar.And(next.Choices.Current) : null;
        }
    }
}

/// <summary>A value that is worked out once for each item that is searched.</summary>
internal sealed class PerText<T>(Func<SearchText, T> compute)
{
    private (SearchText Text, long Version, T Value)? known;

    public T Of(SearchText text)
    {
        if (known?.Text != text || known.Value.Version != text.Version)
            known = (text, text.Version, compute(text));
        return known.Value.Value;
    }
}

/// <summary>Changes the score alone: a weight of 2 counts as finding the operand twice, and -2 as against.</summary>
internal sealed class WeightMatcher(Matcher operand, double weight) : Matcher
{
    public override bool Negates { get; } = operand.Negates;

    public override IEnumerable<Match> Matches(SearchText text, Limits limits) => operand.Matches(text, limits);

    public override bool Test(SearchText text) => operand.Test(text);

    public override bool MayMatch(SearchText text) => operand.MayMatch(text);

    public override double Score(SearchText text) =>
        weight < 0 ? Math.Pow(1 - operand.Score(text), -weight) : 1 - Math.Pow(1 - operand.Score(text), weight);

    public override long Width(long gap) => operand.Width(gap);

    public override IEnumerable<StringMatch>? Runs(SearchText text) => operand.Runs(text);
}

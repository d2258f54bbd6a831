namespace Xylem.FullText;

/// <summary>One term or more, which match tokens that follow each other.</summary>
internal sealed class PhraseMatcher(Term[] terms, int queryPosition) : Matcher
{
    private readonly List<int> starts = [];

    public override bool Negates => false;

    private PerText<List<int>> Starts => field ??= new(FindAll);

    public override bool Test(SearchText text) =>
        terms is [var only] && text.Has(only) is { } has ? has : Starts.Of(text).Count > 0;

    public override IEnumerable<Match> Matches(SearchText text, Limits limits)
    {
        var all = Starts.Of(text);
        var first = all.BinarySearch(limits.From);
        for (var i = first < 0 ? ~first : first; i < all.Count && RunAt(all[i]).End <= limits.To; i++)
            yield return new Match([RunAt(all[i])], []);
    }

    // More occurrences count for ever less, and a long text needs more of them.
    public override double Score(SearchText text) =>
        Starts.Of(text).Count / (Starts.Of(text).Count + (Math.Log2(text.Count + 1.0) / 4));

    public override long Width(long gap) => terms.Length + gap;

    public override IEnumerable<StringMatch> Runs(SearchText text) => Starts.Of(text).Select(RunAt);

    private StringMatch RunAt(int start) => new(start, start + terms.Length - 1, queryPosition);

    private List<int> FindAll(SearchText text)
    {
        starts.Clear();
        foreach (var term in terms)
        {
            if (text.Has(term) == false)
                return starts;
        }

        for (int start = 0, last = text.Count - terms.Length; start <= last; start++)
        {
            text.ThrowIfCancelled();
            var matched = 0;
            while (matched < terms.Length && terms[matched].Matches(text[start + matched]))
                matched++;
            if (matched == terms.Length)
                starts.Add(start);
        }

        return starts;
    }
}

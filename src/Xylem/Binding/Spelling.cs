namespace Xylem.Binding;

/// <summary>Finds what a misspelt name may have meant.</summary>
internal static class Spelling
{
    private const int LongestName = 100;

    /// <summary>The end of a message that proposes the nearest candidate, or nothing if none is near.</summary>
    /// <param name="written">The local name as it was written.</param>
    /// <param name="candidates">Each local name, and the whole name as it is shown. Ties go to the first.</param>
    public static string Suggest(string written, IEnumerable<(string LocalName, string Shown)> candidates)
    {
        string? best = null;
        var limit = written.Length > LongestName ? -1 : Math.Min(written.Length / 3, 3);
        foreach (var (localName, shown) in candidates)
        {
            if (Math.Abs(localName.Length - written.Length) <= limit && Distance(written, localName) is var distance
                && distance <= limit)
            {
                (best, limit) = (shown, distance - 1);
            }
        }

        return best is null ? "" : $"; did you mean {best}?";
    }

    /// <summary>The fewest insertions, deletions, changes and swaps of neighbours between two names.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
                cost[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
        }

        return cost[a.Length, b.Length];

        int Cheapest(int i, int j)
        {
            var change = cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            var least = Math.Min(change, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
            var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            return isSwap ? Math.Min(least, cost[i - 2, j - 2] + 1) : least;
        }
    }
}

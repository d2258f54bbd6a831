namespace Xylem.Model;

/// <summary>Keeps a bounded number of patterns for all queries and threads.</summary>
internal static class PatternCache
{
    private const int Capacity = 512;

    // Found with no lock and without hashing all of the source. Two patterns that share a slot only lose that.
    private static readonly Pattern?[] Recent = new Pattern?[127];
    private static readonly Dictionary<string, Pattern> All = [];

    public static Pattern Get(string source, PatternFlags flags)
    {
        var hash = source.Length == 0 ? 0 : (((source[0] * 31) + source[source.Length / 2]) * 31) + source[^1];
        var slot = (uint)((hash * 31) + source.Length + (int)flags) % (uint)Recent.Length;
        return Recent[slot] is { } recent && recent.Flags == flags && recent.Source == source
            ? recent
            : Recent[slot] = FindOrCreate(source, flags);
    }

    private static Pattern FindOrCreate(string source, PatternFlags flags)
    {
        var key = $"{(char)flags}{source}";
        lock (All)
        {
            if (All.TryGetValue(key, out var known))
                return known;
        }

        var created = Pattern.Create(source, flags);
        lock (All)
        {
            // The patterns that are in steady use come back at once, or never leave their slots.
            if (All.Count == Capacity)
                All.Clear();
            return All[key] = created;
        }
    }
}

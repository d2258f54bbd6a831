namespace Xylem.Model;

/// <summary>The code points from one to another, both included.</summary>
internal sealed record CodePointRange(int First, int Last);

/// <summary>An immutable set of code points, as sorted ranges that do not touch.</summary>
internal sealed class CodePointSet
{
    public static readonly CodePointSet Empty = new([]);

    private readonly List<CodePointRange> ranges = [];

    /// <param name="parts">In any order. They may overlap.</param>
    public CodePointSet(List<CodePointRange> parts)
    {
        parts.Sort(static (x, y) => x.First - y.First);
        foreach (var part in parts)
        {
            if (ranges.Count == 0 || part.First > ranges[^1].Last + 1)
                ranges.Add(part);
            else if (part.Last > ranges[^1].Last)
                ranges[^1] = ranges[^1] with { Last = part.Last };
        }
    }

    public IReadOnlyList<CodePointRange> Ranges => ranges;

    public bool IsEmpty => ranges.Count == 0;

    /// <summary>The code points up to a last one that satisfy a condition.</summary>
    public static CodePointSet Where(Func<int, bool> condition, int last)
    {
        var parts = new List<CodePointRange>();
        for (var c = 0; c <= last; c++)
        {
            var first = c;
            while (c <= last && condition(c))
                c++;
            if (c > first)
                parts.Add(new(first, c - 1));
        }

        return new(parts);
    }

    public bool Contains(int codePoint)
    {
        var (low, high) = (0, ranges.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = ranges[middle].Last < codePoint ? (middle + 1, high) : (low, middle);
        }

        return low < ranges.Count && ranges[low].First <= codePoint;
    }

    public CodePointSet Union(CodePointSet other) => new([.. ranges, .. other.ranges]);

    public CodePointSet Except(CodePointSet other) => Complement().Union(other).Complement();

    public CodePointSet Complement()
    {
        var gaps = new List<CodePointRange>();
        var next = 0;
        foreach (var (first, last) in ranges)
        {
            if (first > next)
                gaps.Add(new(next, first - 1));
            next = last + 1;
        }

        if (next <= CodePoints.Last)
            gaps.Add(new(next, CodePoints.Last));
        return new(gaps);
    }

    /// <summary>The members from one code point to another.</summary>
    public CodePointSet Within(int first, int last)
    {
        var parts = new List<CodePointRange>();
        foreach (var range in ranges)
        {
            if (range.Last >= first && range.First <= last)
                parts.Add(new(Math.Max(range.First, first), Math.Min(range.Last, last)));
        }

        return new(parts);
    }
}

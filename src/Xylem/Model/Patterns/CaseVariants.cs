namespace Xylem.Model;

/// <summary>The characters that the flag <c>i</c> equates: those with the same lower or upper case.</summary>
internal static class CaseVariants
{
    // Each character that has variants, in order, beside the lists of those that share its lower and its upper case.
    private static readonly int[] Characters = [.. CaseMapping.CodePointsWithCase().Order()];
    private static readonly List<int>[] SameLower = GroupBy(CaseMapping.ToLower);
    private static readonly List<int>[] SameUpper = GroupBy(CaseMapping.ToUpper);

    public static bool AreVariants(int x, int y) =>
        Array.BinarySearch(Characters, x) is >= 0 and var i && (SameLower[i].Contains(y) || SameUpper[i].Contains(y));

    /// <summary>Adds the variants of every character in a range.</summary>
    public static void AddTo(List<CodePointRange> parts, CodePointRange range)
    {
        var found = Array.BinarySearch(Characters, range.First);
        for (var i = found < 0 ? ~found : found; i < Characters.Length && Characters[i] <= range.Last; i++)
        {
            foreach (var variant in (int[])[.. SameLower[i], .. SameUpper[i]])
            {
                if (variant < range.First || variant > range.Last)
                    parts.Add(new(variant, variant));
            }
        }
    }

    private static List<int>[] GroupBy(Func<string, string> conversion)
    {
        var byResult = new Dictionary<string, List<int>>();
        var groups = new List<int>[Characters.Length];
        for (var i = 0; i < groups.Length; i++)
        {
            var result = conversion(char.ConvertFromUtf32(Characters[i]));
            groups[i] = byResult[result] = byResult.GetValueOrDefault(result) ?? [];
            groups[i].Add(Characters[i]);
        }

        return groups;
    }
}

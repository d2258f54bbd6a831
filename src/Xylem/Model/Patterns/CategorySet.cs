using System.Globalization;

namespace Xylem.Model;

/// <summary>A set of the general categories of Unicode, with one bit for each <see cref="UnicodeCategory"/>.</summary>
internal readonly record struct CategorySet(int Bits)
{
    // Two letters each, in the order of UnicodeCategory.
    private const string AllNames = "LuLlLtLmLoMnMcMeNdNlNoZsZlZpCcCfCsCoPcPdPsPePiPfPoSmScSkSoCn";
    private const int Count = 30;

    private static List<CodePointRange>[]? rangesByCategory;

    public bool IsEmpty => Bits == 0;

    /// <summary>The categories that a name of one or two letters stands for; none if it is no name.</summary>
    public static CategorySet Named(string name)
    {
        var bits = 0;
        for (var category = 0; category < Count; category++)
        {
            if (name is not ("" or "Cs") && AllNames.AsSpan(2 * category, 2).StartsWith(name))
                bits |= 1 << category;
        }

        return new(bits);
    }

    public bool Contains(int codePoint) => Has((int)CharUnicodeInfo.GetUnicodeCategory(codePoint));

    public CategorySet Union(CategorySet other) => new(Bits | other.Bits);

    public CategorySet Complement() => new(~Bits & ((1 << Count) - 1));

    public IEnumerable<string> Names()
    {
        for (var category = 0; category < Count; category++)
        {
            if (Has(category))
                yield return AllNames.Substring(2 * category, 2);
        }
    }

    public CodePointSet ToCodePoints()
    {
        var parts = new List<CodePointRange>();
        for (var category = 0; category < Count; category++)
        {
            if (Has(category))
                parts.AddRange((rangesByCategory ??= ScanCodePoints())[category]);
        }

        return new(parts);
    }

    private bool Has(int category) => (Bits & (1 << category)) != 0;

    private static List<CodePointRange>[] ScanCodePoints()
    {
        var ranges = new List<CodePointRange>[Count];
        for (var first = 0; first <= CodePoints.Last;)
        {
            var category = CharUnicodeInfo.GetUnicodeCategory(first);
            var end = first + 1;
            while (end <= CodePoints.Last && CharUnicodeInfo.GetUnicodeCategory(end) == category)
                end++;
            (ranges[(int)category] ??= []).Add(new(first, end - 1));
            first = end;
        }

        return ranges;
    }
}

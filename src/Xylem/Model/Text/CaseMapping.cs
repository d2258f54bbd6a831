using System.Globalization;
using System.Text;

namespace Xylem.Model;

/// <summary>The default case conversions of Unicode: the full mappings, tailored for no language.</summary>
internal static class CaseMapping
{
    private const int RowLength = CaseTables.RowLength;
    private const int CapitalDottedI = 0x130, CapitalSigma = 0x3A3;

    public static string ToUpper(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.AsSpan().ContainsAnyInRange('a', 'z')
                ? string.Create(text.Length, text, static (upper, source) => Ascii.ToUpper(source, upper, out _))
                : text;
        }

        var result = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        for (var index = 0; index < text.Length;)
            AppendUpper(ref result, CodePoints.Read(text, ref index));
        return result.Finish();
    }

    public static string ToLower(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text.AsSpan().ContainsAnyInRange('A', 'Z')
                ? string.Create(text.Length, text, static (lower, source) => Ascii.ToLower(source, lower, out _))
                : text;
        }

        var result = new TextBuffer(stackalloc char[TextBuffer.StackLength]);
        for (var index = 0; index < text.Length;)
        {
            var c = CodePoints.Read(text, ref index);
            if (c == CapitalDottedI)
                result.Append("i\u0307");
            else if (c == CapitalSigma && HasCasedBefore(text, index - 1) && !HasCasedFrom(text, index))
                result.Append('ς');
            else
                result.AppendCodePoint(Map(CaseTables.Lower, c));
        }

        return result.Finish();
    }

    /// <summary>Every code point that one of the conversions changes, or that is the result of a change.</summary>
    public static HashSet<int> CodePointsWithCase()
    {
        var found = new HashSet<int> { CapitalDottedI };
        AddMapped(CaseTables.Upper, found);
        AddMapped(CaseTables.Lower, found);
        for (var row = CaseTables.ExpandingUpper; !row.IsEmpty; row = row[RowLength..])
            found.Add(row[0]);
        return found;
    }

    private static void AddMapped(ReadOnlySpan<int> table, HashSet<int> found)
    {
        for (; table is [var first, var last, var step, var offset, ..]; table = table[RowLength..])
        {
            for (var c = first; c <= last; c += step)
            {
                found.Add(c);
                found.Add(c + offset);
            }
        }
    }

    private static void AppendUpper(ref TextBuffer result, int c)
    {
        var upper = Map(CaseTables.Upper, c);
        if (upper == c && FindRow(CaseTables.ExpandingUpper, c) is [var key, .. var expansion] && key == c)
        {
            foreach (var part in expansion.TrimEnd(0))
                result.AppendCodePoint(part);
        }
        else
        {
            result.AppendCodePoint(upper);
        }
    }

    private static int Map(ReadOnlySpan<int> table, int c) =>
        FindRow(table, c) is [var first, var last, var step, var offset] && c <= last && (c - first) % step == 0
            ? c + offset
            : c;

    // The last row that does not start above the code point, or nothing.
    private static ReadOnlySpan<int> FindRow(ReadOnlySpan<int> table, int c)
    {
        var (low, high) = (0, c < table[RowLength] ? 1 : table.Length / RowLength);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = table[middle * RowLength] <= c ? (middle + 1, high) : (low, middle);
        }

        return low == 0 ? [] : table.Slice((low - 1) * RowLength, RowLength);
    }

    private static bool HasCasedBefore(string text, int index)
    {
        while (index > 0)
        {
            if (CodePoints.ReadBackwards(text, ref index) is var c && !IsCaseIgnorable(c))
                return IsCased(c);
        }

        return false;
    }

    private static bool HasCasedFrom(string text, int index)
    {
        while (index < text.Length)
        {
            if (CodePoints.Read(text, ref index) is var c && !IsCaseIgnorable(c))
                return IsCased(c);
        }

        return false;
    }

    private static bool IsCased(int c) =>
        CharUnicodeInfo.GetUnicodeCategory(c) <= UnicodeCategory.TitlecaseLetter
        || c is 'ª' or 'º' or (>= 0x2160 and <= 0x217F) or (>= 0x24B6 and <= 0x24E9) or (>= 0x1F130 and <= 0x1F149)
            or (>= 0x1F150 and <= 0x1F169) or (>= 0x1F170 and <= 0x1F189);

    // Marks and modifiers, and the punctuation that may stand inside a word.
    private static bool IsCaseIgnorable(int c) =>
        CharUnicodeInfo.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark
            or UnicodeCategory.Format or UnicodeCategory.ModifierLetter or UnicodeCategory.ModifierSymbol
        || c is '\'' or '.' or ':' or 0xB7 or 0x387 or 0x55F or 0x5F4 or 0x2018 or 0x2019 or 0x2024 or 0x2027
            or 0xFE13 or 0xFE52 or 0xFE55 or 0xFF07 or 0xFF0E or 0xFF1A;
}

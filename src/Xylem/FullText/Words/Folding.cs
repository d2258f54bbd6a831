using System.Globalization;
using System.Text;

namespace Xylem.FullText;

/// <summary>Takes from a word the differences that a search overlooks.</summary>
internal static class Folding
{
    public static string All(string word) => Case(Diacritics(word));

    // By way of upper case, so that the two small sigmas become one.
    public static string Case(string word) => word.ToUpperInvariant().ToLowerInvariant();

    public static string Compose(string word) => Ascii.IsValid(word) ? word : word.Normalize();

    public static string Diacritics(string word) => Ascii.IsValid(word)
        ? word
        : string.Concat(word.Normalize(NormalizationForm.FormD).Where(c => !IsDiacritic(c))).Normalize();

    // The marks of the Indic scripts and of Thai are vowels, without which a word is another word.
    private static bool IsDiacritic(char c) =>
        c is < '\u0900' or (>= '\u1AB0' and < '\u3000') or >= '\uFE00'
        && char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;
}

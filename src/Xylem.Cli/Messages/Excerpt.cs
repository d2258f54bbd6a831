using System.Text;
using Wcwidth;

namespace Xylem.Cli.Messages;

/// <summary>Makes a user's text fit to show on a terminal.</summary>
internal static class Excerpt
{
    private const int Before = 60;
    private const int Longest = 100;
    private const string Cut = "...";
    private const string Tab = "    ";

    /// <summary>The part of a line around an index, and the column of the screen at which that index is.</summary>
    public static (string Shown, int Caret) Fit(string line, int index)
    {
        index = Math.Clamp(index, 0, line.Length);
        var start = line.Length <= Longest ? 0 : WholeCharacter(line, Math.Max(index - Before, 0));
        var end = WholeCharacter(line, Math.Min(start + Longest, line.Length));
        var before = (start > 0 ? Cut : "") + OnOneLine(line[start..index]);
        var after = OnOneLine(line[index..end]) + (end < line.Length ? Cut : "");
        return (before + after, WidthOf(before));
    }

    /// <summary>Replaces what a terminal would obey and not show, other than tabs and line feeds.</summary>
    public static string Printable(string text) => string.Create(text.Length, text, (shown, original) =>
    {
        for (var i = 0; i < shown.Length; i++)
        {
            var c = original[i];
            shown[i] = (char.IsControl(c) && c is not ('\t' or '\n')) || c >= '\uFFFE' ? '\uFFFD' : c;
        }
    });

    private static string OnOneLine(string text) => Printable(text).Replace("\t", Tab).Replace('\n', ' ');

    private static int WholeCharacter(string line, int index) =>
        index > 0 && index < line.Length && char.IsLowSurrogate(line[index]) ? index - 1 : index;

    private static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : WidthOfUnicode(text);

    private static int WidthOfUnicode(string text) =>
        text.EnumerateRunes().Sum(rune => Math.Max(UnicodeCalculator.GetWidth(rune.Value), 0));
}

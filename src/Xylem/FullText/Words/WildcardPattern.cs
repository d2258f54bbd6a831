using System.Globalization;
using System.Text;

namespace Xylem.FullText;

/// <summary>A wildcard: from <c>Least</c> to <c>Most</c> characters, which come after some literal ones.</summary>
internal readonly record struct Wildcard(string Before, int Least, int Most);

/// <summary>A token of a query: its wildcards, and the text after the last of them.</summary>
internal sealed record QueryToken(Wildcard[] Wildcards, string Text);

/// <summary>Reads and matches the tokens of a query string.</summary>
internal static class WildcardPattern
{
    public static QueryToken[] Tokenize(string query, bool hasWildcards)
    {
        List<QueryToken> tokens = [];
        List<Wildcard> wildcards = [];
        var text = new StringBuilder();
        var standsAlone = false;
        for (var offset = 0; offset <= query.Length;)
        {
            if (hasWildcards && query.AsSpan(offset) is ['.', ..])
            {
                var (least, most) = ReadQualifier(query, ref offset);
                wildcards.Add(new(text.ToString(), least, most));
                text.Clear();
                continue;
            }

            var next = ReadCharacter(query, hasWildcards, ref offset);
            var isLetter = Tokenizer.IsTokenCharacter(next);
            var endsToken = !isLetter || standsAlone || Tokenizer.StandsAlone(next);
            if (endsToken && text.Length + wildcards.Count > 0)
            {
                tokens.Add(new([.. wildcards], text.ToString()));
                wildcards.Clear();
                text.Clear();
            }

            standsAlone = Tokenizer.StandsAlone(next);
            text.Append(isLetter ? next.ToString() : "");
        }

        return [.. tokens];
    }

    /// <summary>Follows every way through the pattern at once, so that nothing is tried twice.</summary>
    public static bool Matches(QueryToken pattern, string word)
    {
        Rune[] characters = [.. word.EnumerateRunes()];
        var reached = new bool[characters.Length + 1];
        reached[0] = true;
        foreach (var wildcard in pattern.Wildcards)
            reached = Advance(reached, characters, wildcard);
        return Advance(reached, characters, new(pattern.Text, 0, 0))[^1];
    }

    private static bool[] Advance(bool[] reached, Rune[] word, Wildcard step)
    {
        Rune[] literal = [.. step.Before.EnumerateRunes()];
        var next = new bool[reached.Length];
        long filled = 0;
        for (var start = 0; start < reached.Length; start++)
        {
            if (!reached[start] || !word.AsSpan(start).StartsWith(literal))
                continue;

            long end = start + literal.Length;
            for (var at = Math.Max(filled, end + step.Least); at <= Math.Min(end + step.Most, word.Length); at++)
                (next[at], filled) = (true, at);
        }

        return next;
    }

    // Past the end there is a space, which ends the last token.
    private static Rune ReadCharacter(string query, bool hasEscapes, ref int offset)
    {
        if (hasEscapes && query.AsSpan(offset) is ['\\', ..] && ++offset == query.Length)
            throw Malformed(query, "it ends with a backslash");

        var character = offset < query.Length && Rune.TryGetRuneAt(query, offset, out var found) ? found : new(' ');
        offset += character.Utf16SequenceLength;
        return character;
    }

    private static (int Least, int Most) ReadQualifier(string query, ref int offset)
    {
        var qualifier = ++offset < query.Length ? query[offset] : ' ';
        offset += qualifier is '?' or '*' or '+' or '{' ? 1 : 0;
        return qualifier switch
        {
            '?' => (0, 1),
            '*' => (0, int.MaxValue),
            '+' => (1, int.MaxValue),
            '{' => ReadRange(query, ref offset),
            _ => (1, 1),
        };
    }

    private static (int Least, int Most) ReadRange(string query, ref int offset)
    {
        var close = query.IndexOf('}', offset);
        if (close < 0 || query[offset..close].Split(',') is not [var least, var most]
            || !IsNumber(least) || !IsNumber(most))
        {
            throw Malformed(query, "\".{\" must start a range such as \".{2,5}\"");
        }

        offset = close + 1;
        return (Number(least), Number(most));
    }

    private static bool IsNumber(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    private static int Number(string digits) =>
        int.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number : int.MaxValue;

    private static XylemException Malformed(string query, string cause) =>
        ErrorCode.FTDY0020.Error($"{Errors.Quote(query)} is no wildcard pattern: {cause}");
}

using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Splits a well-formed DTD into words, literals and delimiters, and expands parameter entities.</summary>
internal sealed class DtdTokens(string subset, IReadOnlyDictionary<string, string> parameterEntities)
{
    private const string WordEnds = " \t\r\n<>[]()|,%\"'";

    private readonly Stack<(string Entity, ReadOnlyMemory<char> After)> suspended = [];
    private readonly HashSet<string> openEntities = [];
    private ReadOnlyMemory<char> rest = subset.AsMemory();

    /// <summary>The next token that is no comment or instruction, or null at the end.</summary>
    public string? Next()
    {
        while (SkipSpace())
        {
            var token = Take(TokenLength(rest.Span));
            if (token is ['%', .. var name, ';'])
                Expand(name);
            else if (token is not (['<', '?', ..] or ['<', '!', '-', ..]))
                return token;
        }

        return null;
    }

    public List<string> RestOfDeclaration()
    {
        var tokens = new List<string>();
        while (Next() is { } token and not ">")
            tokens.Add(token);
        return tokens;
    }

    public void SkipIgnoredSection()
    {
        for (var depth = 1; depth > 0 && SkipSpace();)
        {
            var change = rest.Span.StartsWith("<![") ? 1 : rest.Span.StartsWith("]]>") ? -1 : 0;
            rest = rest[(change == 0 ? 1 : 3)..];
            depth += change;
        }
    }

    private static int TokenLength(ReadOnlySpan<char> text) => text switch
    {
        ['<', '!', '-', '-', ..] => Through(text, 4, "-->"),
        ['<', '?', ..] => Through(text, 2, "?>"),
        ['<', '!', '[', ..] => 3,
        ['"' or '\'', ..] => Through(text, 1, text[..1]),
        ['%', var next, ..] when !XmlChars.IsWhitespace(next) => Through(text, 1, ";"),
        [not '<' and var first, ..] when WordEnds.Contains(first) => 1,
        _ => text[1..].IndexOfAny(WordEnds) is >= 0 and var length ? length + 1 : text.Length,
    };

    private static int Through(ReadOnlySpan<char> text, int start, ReadOnlySpan<char> closer) =>
        text[start..].IndexOf(closer) is >= 0 and var length ? start + length + closer.Length : text.Length;

    private string Take(int length)
    {
        var token = rest[..length].ToString();
        rest = rest[length..];
        return token;
    }

    private void Expand(string entity)
    {
        if (parameterEntities.TryGetValue(entity, out var text) && openEntities.Add(entity))
        {
            suspended.Push((entity, rest));
            rest = text.AsMemory();
        }
    }

    // Tells whether anything is left.
    private bool SkipSpace()
    {
        while ((rest = rest.TrimStart(XmlChars.Whitespace)).IsEmpty && suspended.TryPop(out var outer))
        {
            openEntities.Remove(outer.Entity);
            rest = outer.After;
        }

        return !rest.IsEmpty;
    }
}

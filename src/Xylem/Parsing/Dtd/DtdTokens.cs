using System.Buffers;
using Xylem.Model;

namespace Xylem.Parsing;

/// <summary>Splits a DTD into words, literals and delimiters, and expands parameter entities.</summary>
internal sealed class DtdTokens(DtdText subset, ParameterEntities entities)
{
    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" \t\r\n<>[]()|,%\"'");

    private readonly Stack<Reference> suspended = [];
    private readonly HashSet<string> openEntities = [];
    private ReadOnlyMemory<char> rest = subset.Text.AsMemory();

    /// <summary>That of the text that the last token came from.</summary>
    public string? BaseUri { get; private set; } = subset.BaseUri;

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

    public IEnumerable<string> RestOfDeclaration()
    {
        while (Next() is { } token and not ">")
            yield return token;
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
        if (entities.Expand(entity) is { } replacement && openEntities.Add(entity))
        {
            suspended.Push(new Reference(entity, rest, BaseUri));
            rest = replacement.Text.AsMemory();
            BaseUri = replacement.BaseUri;
        }
    }

    // Tells whether anything is left.
    private bool SkipSpace()
    {
        while ((rest = rest.TrimStart(XmlChars.Whitespace)).IsEmpty && suspended.TryPop(out var outer))
        {
            openEntities.Remove(outer.Entity);
            rest = outer.After;
            BaseUri = outer.BaseUri;
        }

        return !rest.IsEmpty;
    }

    private sealed record Reference(string Entity, ReadOnlyMemory<char> After, string? BaseUri);
}

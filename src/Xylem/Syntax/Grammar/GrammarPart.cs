namespace Xylem.Syntax;

/// <summary>
/// A parser for a group of productions. A <c>Parse</c> method reads its production or throws. A <c>TryParse</c> method
/// reads nothing and returns null if its production does not start here. None goes back over an expression.
/// </summary>
internal abstract class GrammarPart(Grammar grammar)
{
    protected Grammar Grammar { get; } = grammar;

    protected Scanner Scanner { get; } = grammar.Scanner;

    protected bool IsXQuery => Grammar.Dialect == Dialect.XQuery;

    /// <summary>Refuses, in XPath, the construct that starts at the next token.</summary>
    protected void RequireXQuery(string construct)
    {
        if (!IsXQuery)
            throw Scanner.Error($"{construct} is allowed in XQuery but not in XPath");
    }

    protected ExpressionSyntax ParseSingle() => Grammar.Expressions.ParseExprSingle();

    /// <summary>Parses a keyword and the ExprSingle that follows it.</summary>
    protected ExpressionSyntax ParseSingleAfter(string keyword)
    {
        Scanner.ExpectKeyword(keyword);
        return ParseSingle();
    }

    /// <summary>Parses one item or more, with a separator between them.</summary>
    protected List<T> ParseSeparated<T>(string separator, Func<T> parseItem)
    {
        List<T> items = [parseItem()];
        while (Scanner.Take(separator))
            items.Add(parseItem());
        return items;
    }

    /// <summary>Parses brackets around any number of items, with commas between them.</summary>
    protected List<T> ParseList<T>(string open, Func<T> parseItem, string close)
    {
        var start = Scanner.Expect(open);
        var items = Scanner.At(close) ? [] : ParseSeparated(",", parseItem);
        Scanner.Close(close, start);
        return items;
    }
}

namespace Xylem.Syntax;

/// <summary>Expr, ExprSingle, and the brackets that enclose them.</summary>
internal sealed class ExpressionParser(Grammar grammar) : GrammarPart(grammar)
{
    /// <summary>Whether an expression starts here that, like <c>if</c>, cannot be an operand.</summary>
    public bool AtKeywordExpression => FindKeywordExpression() is not null;

    public ExpressionSyntax ParseToEnd()
    {
        var expression = ParseExpr();
        return Scanner.AtEnd ? expression : throw Scanner.Expected("an operator or the end of the query");
    }

    public ExpressionSyntax ParseExpr()
    {
        var start = Scanner.Position;
        var first = ParseConcatExpr();
        return Grammar.IsScripting && Scanner.At(";") ? Grammar.Scripts.ParseApply(first, start) : first;
    }

    public ExpressionSyntax ParseConcatExpr()
    {
        var start = Scanner.Position;
        var first = ParseExprSingle();
        if (!Scanner.At(","))
            return first;

        List<ExpressionSyntax> items = [first];
        while (Scanner.Take(","))
            items.Add(ParseExprSingle());
        return new SequenceSyntax(items, start);
    }

    public ExpressionSyntax ParseExprSingle() => FindKeywordExpression() is { } parse
        ? Grammar.Keywords.Enter(Grammar, parse)
        : Grammar.Brackets.Enter(Grammar, static g => g.Operators.ParseOperators());

    /// <summary>Parses <c>{ Expr? }</c>, and stops just after the closing brace.</summary>
    public ExpressionSyntax ParseEnclosed()
    {
        var start = Scanner.Position;
        return ParseOptionalBetween("{", "}") ?? new SequenceSyntax([], start);
    }

    public ExpressionSyntax? ParseOptionalBetween(string open, string close)
    {
        var start = Scanner.Expect(open);
        var expression = Scanner.At(close) ? null : ParseExpr();
        Scanner.Close(close, start);
        return expression;
    }

    public ExpressionSyntax ParseBetween(string open, string close)
    {
        var start = Scanner.Expect(open);
        var expression = ParseExpr();
        Scanner.Close(close, start);
        return expression;
    }

    // No keyword is reserved: only the token after it tells it from the name of an element.
    private Func<Grammar, ExpressionSyntax>? FindKeywordExpression() => Scanner.Word switch
    {
        "for" or "let" when Scanner.WordIsBefore("$") => static g => g.Flwor.ParseFlwor(),
        "for" when Scanner.PeekSecondWord() is "tumbling" or "sliding" or "landmark" =>
            static g => g.Flwor.ParseFlwor(),
        "let" when Scanner.PeekSecondWord() == "score" => static g => g.Flwor.ParseFlwor(),
        "forseq" when Scanner.WordIsBefore("$") => static g => g.Flwor.ParseFlwor(),
        "some" or "every" when Scanner.WordIsBefore("$") => static g => g.Conditionals.ParseQuantified(),
        "if" when Scanner.WordIsBefore("(") => static g => g.Conditionals.ParseIf(),
        "switch" when Scanner.WordIsBefore("(") => static g => g.Conditionals.ParseSwitch(),
        "typeswitch" when Scanner.WordIsBefore("(") => static g => g.Conditionals.ParseTypeswitch(),
        "insert" or "delete" or "replace" or "rename" or "copy" or "invoke" when Grammar.Updates.AtExpression =>
            static g => g.Updates.ParseExpression(),
        "try" when Scanner.WordIsBefore("{") => static g => g.Conditionals.ParseTryCatch(),
        _ => Grammar.IsScripting ? Grammar.Scripts.FindExpression() : null,
    };
}
